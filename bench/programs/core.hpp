// The six core programs. Each prepares its input, and works between `start` and `stop`.
#pragma once

#include <algorithm>

#include "run.hpp"

// One of 2^bits choices for item `i`, in a pattern that is as hard to predict as a record's type usually is.
inline size_t kind_of(size_t i, int bits) { return uint32_t(i * 2654435761u) >> (32 - bits); }

// Cowlishaw's telco benchmark: price each call, tax it, keep three totals, and print the call's cost.
template <class Library> void telco(Run<Library> &run) {
    const auto durations = run.column(4096, [&] { return run.data.duration(180); });
    const auto rates = run.numbers("0.0013", "0.00894");
    const auto [basic_rate, distance_rate, cent] = run.numbers("0.0675", "0.0341", "0.01");
    auto [basic_taxes, distance_taxes, costs] = run.numbers("0", "0", "0");
    typename Library::Number price, tax, cost;
    run.start();
    for (size_t call = 0; call < durations.size(); call++) {
        const bool is_distant = kind_of(call, 1);
        run.round_to_nearest();
        run.multiply(price, rates[is_distant], durations[call]);
        run.quantize(price, price, cent);
        run.round_down();
        run.multiply(tax, price, basic_rate);
        run.quantize(tax, tax, cent);
        run.add(basic_taxes, basic_taxes, tax);
        run.add(cost, price, tax);
        if (is_distant) {
            run.multiply(tax, price, distance_rate);
            run.quantize(tax, tax, cent);
            run.add(distance_taxes, distance_taxes, tax);
            run.add(cost, cost, tax);
        }
        run.add(costs, costs, cost);
        run.write(cost);
    }
    run.stop();
    run.write(basic_taxes), run.write(distance_taxes), run.write(costs);
}

// The orbit of a point in the Mandelbrot set's main cardioid, which never escapes. Nearly every result is rounded.
template <class Library> void mandelbrot(Run<Library> &run) {
    const auto [real] = run.numbers(run.data.fixed(212, 232, 3));
    const auto [imaginary, two] = run.numbers(run.data.fixed(323, 343, 3), "2");
    auto [x, y, x_squared, y_squared] = run.numbers("0", "0", "0", "0");
    run.start();
    for (int step = 0; step < 4096; step++) {
        run.multiply(y, x, y);
        run.multiply(y, y, two);
        run.add(y, y, imaginary);
        run.subtract(x, x_squared, y_squared);
        run.add(x, x, real);
        run.multiply(x_squared, x, x);
        run.multiply(y_squared, y, y);
    }
    run.stop();
    run.write(x), run.write(y);
}

// The arithmetic of TPC-H's query 1: four sums over the line items of each of four groups.
template <class Library> void tpch1(Run<Library> &run) {
    enum { PRICES, DISCOUNTS, NET_PRICES, CHARGES, SUMS_IN_A_GROUP };
    const size_t items = 4096;
    const auto prices = run.column(items, [&] { return run.data.fixed(90000, 10489999, 2); });
    const auto discounts = run.column(items, [&] { return run.data.fixed(0, 10, 2); });
    const auto taxes = run.column(items, [&] { return run.data.fixed(0, 8, 2); });
    const auto [one] = run.numbers("1");
    auto sums = run.zeros(4 * SUMS_IN_A_GROUP);
    typename Library::Number net, charge;
    run.start();
    for (size_t item = 0; item < items; item++) {
        auto *group = &sums[kind_of(item, 2) * SUMS_IN_A_GROUP];
        run.add(group[PRICES], group[PRICES], prices[item]);
        run.add(group[DISCOUNTS], group[DISCOUNTS], discounts[item]);
        run.subtract(net, one, discounts[item]);
        run.multiply(net, prices[item], net);
        run.add(group[NET_PRICES], group[NET_PRICES], net);
        run.add(charge, one, taxes[item]);
        run.multiply(charge, net, charge);
        run.add(group[CHARGES], group[CHARGES], charge);
    }
    run.stop();
    for (const auto &each : sums) run.write(each);
}

// The total of a column of amounts.
template <class Library> void sum(Run<Library> &run) {
    const auto amounts = run.column(8192, [&] { return run.data.amount(); });
    auto [total] = run.numbers("0");
    run.start();
    for (const auto &amount : amounts) run.add(total, total, amount);
    run.stop();
    run.write(total);
}

// Sorts pointers to prices from 1.00 to 9999.99.
template <class Library> void sort(Run<Library> &run) {
    const auto prices = run.column(2048, [&] { return run.data.fixed(100, 999999, 2); });
    auto order = pointers_to(prices);
    run.start();
    std::sort(order.begin(), order.end(), [&](auto *a, auto *b) { return run.less(*a, *b); });
    run.stop();
    for (const auto *price : order) run.write(*price);
}

// Reads an amount and an exchange rate from each record, and prints their product to the cent.
template <class Library> void load(Run<Library> &run) {
    std::vector<std::pair<std::string, std::string>> records(2048);
    for (auto &record : records) record = {run.data.amount(), run.data.fixed(110000, 199999, 5)};
    const auto [cent] = run.numbers("0.01");
    typename Library::Number amount, rate;
    run.start();
    for (const auto &[amount_text, rate_text] : records) {
        run.parse(amount, amount_text.c_str());
        run.parse(rate, rate_text.c_str());
        run.multiply(amount, amount, rate);
        run.quantize(amount, amount, cent);
        run.write(amount);
    }
    run.stop();
}
