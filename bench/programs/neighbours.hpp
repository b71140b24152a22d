// Programs of the same kinds as the core's, on other shapes of number. They show whether a gain is general.
#pragma once

#include <algorithm>

#include "run.hpp"

// Pays off loans month by month. An instalment is at least 1% of the loan and the interest at most 0.75%, so each ends.
template <class Library> void loan(Run<Library> &run) {
    const size_t loans = 16;
    auto balances = run.column(loans, [&] { return run.data.fixed(5000000, 40000000, 2); });
    const auto instalments = run.column(loans, [&] { return run.data.fixed(400000, 500000, 2); });
    const auto yearly_percents = run.column(loans, [&] { return run.data.fixed(1500, 9000, 3); });
    const auto [percent_months, cent] = run.numbers("1200", "0.01");
    auto [earned] = run.numbers("0");
    typename Library::Number interest, repaid;
    run.start();
    for (size_t at = 0; at < loans; at++)
        // The term only stops a library that answers wrongly.
        for (int month = 0; month < 360 && run.less(instalments[at], balances[at]); month++) {
            run.multiply(interest, balances[at], yearly_percents[at]);
            run.divide(interest, interest, percent_months);
            run.quantize(interest, interest, cent);
            run.add(earned, earned, interest);
            run.subtract(repaid, instalments[at], interest);
            run.subtract(balances[at], balances[at], repaid);
        }
    run.stop();
    run.write(earned);
    for (const auto &balance : balances) run.write(balance);
}

// Moves signed amounts with up to four places between accounts, and charges a fee for each overdraft.
template <class Library> void ledger(Run<Library> &run) {
    const auto amounts = run.column(4096, [&] { return run.data.mixed(run.digits / 2, 4); });
    auto balances = run.zeros(256);
    std::vector<std::pair<size_t, size_t>> accounts(amounts.size());
    for (auto &pair : accounts) pair = {run.data.between(0, 255), run.data.between(0, 255)};
    const auto [limit, fee] = run.numbers("-5000", "12.5");
    auto [fees] = run.numbers("0");
    run.start();
    for (size_t entry = 0; entry < amounts.size(); entry++) {
        auto &payer = balances[accounts[entry].first], &payee = balances[accounts[entry].second];
        run.subtract(payer, payer, amounts[entry]);
        run.add(payee, payee, amounts[entry]);
        if (run.less(payer, limit)) run.add(fees, fees, fee);
    }
    run.stop();
    run.write(fees);
    for (const auto &balance : balances) run.write(balance);
}

// Prices the lines of invoices by weight, adds tax, and prints each total in another currency.
template <class Library> void invoice(Run<Library> &run) {
    const size_t invoices = 512, lines_in_each = 6, lines = invoices * lines_in_each;
    const auto weights = run.column(lines, [&] { return run.data.fixed(1, 250000, 3); });
    const auto unit_prices = run.column(lines, [&] { return run.data.fixed(50, 9999999, 4); });
    const auto exchange_rates = run.column(invoices, [&] { return run.data.fixed(500000, 160000000, 6); });
    const auto [tax_rate, cent] = run.numbers("0.077", "0.01");
    auto totals = run.zeros(invoices);
    typename Library::Number price, tax;
    run.start();
    for (size_t at = 0; at < invoices; at++) {
        auto &total = totals[at];
        for (size_t line = at * lines_in_each; line < (at + 1) * lines_in_each; line++) {
            run.multiply(price, weights[line], unit_prices[line]);
            run.quantize(price, price, cent);
            run.add(total, total, price);
        }
        run.multiply(tax, total, tax_rate);
        run.quantize(tax, tax, cent);
        run.add(total, total, tax);
        run.multiply(total, total, exchange_rates[at]);
        run.quantize(total, total, cent);
        run.write(total);
    }
    run.stop();
}

// The variance of measurements, in two passes. Their mean fills the precision, so each square is rounded.
template <class Library> void variance(Run<Library> &run) {
    const auto samples = run.column(3001, [&] { return run.data.fixed(1, 999999, 3); });
    const auto [count] = run.numbers(std::to_string(samples.size()));
    auto [mean, squares] = run.numbers("0", "0");
    typename Library::Number deviation;
    run.start();
    for (const auto &sample : samples) run.add(mean, mean, sample);
    run.divide(mean, mean, count);
    for (const auto &sample : samples) {
        run.subtract(deviation, sample, mean);
        run.multiply(deviation, deviation, deviation);
        run.add(squares, squares, deviation);
    }
    run.divide(squares, squares, count);
    run.stop();
    run.write(mean), run.write(squares);
}

// Evaluates a polynomial by Horner's rule. Its coefficients and its arguments fill the precision.
template <class Library> void horner(Run<Library> &run) {
    const auto coefficients = run.column(12, [&] { return run.data.fraction(run.digits); });
    const auto arguments = run.column(384, [&] { return run.data.fraction(run.digits); });
    auto values = run.zeros(arguments.size());
    run.start();
    for (size_t at = 0; at < arguments.size(); at++)
        for (const auto &coefficient : coefficients) {
            run.multiply(values[at], values[at], arguments[at]);
            run.add(values[at], values[at], coefficient);
        }
    run.stop();
    for (const auto &value : values) run.write(value);
}

// Binary search among numbers of any length, sign and scale.
template <class Library> void search(Run<Library> &run) {
    const auto any_number = [&] { return run.data.mixed(run.digits, 8); };
    const auto bounds = run.column(1024, any_number), keys = run.column(2048, any_number);
    const auto is_less = [&](auto *a, auto *b) { return run.less(*a, *b); };
    auto table = pointers_to(bounds), found = pointers_to(keys);
    std::stable_sort(table.begin(), table.end(), is_less);
    run.start();
    // A key beyond all the other bounds finds the last.
    for (auto &key : found) key = *std::lower_bound(table.begin(), table.end() - 1, key, is_less);
    run.stop();
    for (const auto *bound : found) run.write(*bound);
}

// Reads numbers of any length, sign and scale, and prints each with the running total.
template <class Library> void report(Run<Library> &run) {
    std::vector<std::string> fields(2048);
    for (auto &field : fields) field = run.data.mixed(run.digits, 6);
    auto [total] = run.numbers("0");
    typename Library::Number number;
    run.start();
    for (const auto &field : fields) {
        run.parse(number, field.c_str());
        run.add(total, total, number);
        run.write(number), run.write(total);
    }
    run.stop();
}
