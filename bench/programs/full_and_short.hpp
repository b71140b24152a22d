// Programs in which a number that fills the precision meets a short one, and the result is rounded.
#pragma once

#include "run.hpp"

// Two exponential moving averages of prices, written in the two usual ways.
template <class Library> void average(Run<Library> &run) {
    const auto prices = run.column(2048, [&] { return run.data.fixed(9000, 11000, 2); });
    const auto [weight, rest, step] = run.numbers("0.05", "0.95", "0.125");
    auto [slow, quick] = run.numbers("100", "100");
    typename Library::Number part;
    run.start();
    for (const auto &price : prices) {
        run.multiply(slow, slow, rest);
        run.multiply(part, price, weight);
        run.add(slow, slow, part);
        run.subtract(part, price, quick);
        run.multiply(part, part, step);
        run.add(quick, quick, part);
    }
    run.stop();
    run.write(slow), run.write(quick);
}

// Accrues daily interest at changing rates, without rounding to cents, while amounts are paid in.
template <class Library> void accrual(Run<Library> &run) {
    const auto rates = run.column(4096, [&] { return run.data.fixed(1, 300, 6); });
    const auto payments = run.column(rates.size(), [&] { return run.data.fixed(100, 99999, 2); });
    auto balances = run.column(8, [&] { return run.data.fixed(100000, 99999999, 2); });
    typename Library::Number interest;
    run.start();
    for (size_t day = 0; day < rates.size(); day++) {
        auto &balance = balances[day / 512];
        run.multiply(interest, balance, rates[day]);
        run.add(balance, balance, interest);
        if (day % 4 == 0) run.add(balance, balance, payments[day]);
    }
    run.stop();
    for (const auto &balance : balances) run.write(balance);
}

// A threshold that rises or falls by a factor, as each price lies above or below it.
template <class Library> void threshold(Run<Library> &run) {
    const auto prices = run.column(4096, [&] { return run.data.fixed(5000, 25000, 2); });
    const auto [rise, fall] = run.numbers("1.002", "0.9995");
    auto [level] = run.numbers("150");
    run.start();
    for (const auto &price : prices) run.multiply(level, level, run.less(level, price) ? rise : fall);
    run.stop();
    run.write(level);
}
