// Prices an order, to the cent.
#include <iomanip>
#include <iostream>

#include "rdecimal.hpp"

using namespace rdec::literals;

int main() {
    const rdec::context money(rdec::rounding_mode::half_up);
    const rdec::bid64 net = 3 * 419.99_bid64 + 2 * rdec::bid64("0.015");
    const rdec::bid64 tax = round(net * 0.08125_bid64, 2);
    if (money.raised(rdec::condition::errors)) return 1;

    std::cout << net << " + " << tax << " = " << format(net + tax, ",.2f") << '\n';
    std::cout << "each of 7 pays " << std::fixed << std::setprecision(2) << (net + tax) / 7 << '\n';
}
