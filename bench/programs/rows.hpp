// The rows: each program on decNumber at its precisions, and on each type of fixed precision.
#pragma once

#include <functional>

#include "core.hpp"
#include "full_and_short.hpp"
#include "measure.hpp"
#include "neighbours.hpp"

#if PEERS
#include "intel.hpp"
#include "mpdecimal.hpp"
#else
using Mpdecimal = NoPeer;
using Intel64 = NoPeer;
using Intel128 = NoPeer;
#endif

struct Row {
    std::string group, family, name;
    std::function<Measurement(const Contestants &)> measure;
};

// `theirs` is the family of decNumber's that ours is timed against.
template <class Number, class Peer, class Candidate = Interface<Number>, class Program>
Row row_of(const std::string &group, const std::string &name, Program program, const std::string &family, int digits,
           const char *theirs = nullptr) {
    return {group, family, name + "/" + family + "/" + std::to_string(digits), [=](const Contestants &libraries) {
                const Candidate candidate(libraries.candidate, family, digits);
                const Interface<Number> reference(libraries.reference, theirs ? theirs : family, digits);
                return measure<Peer>(program, candidate, reference, digits);
            }};
}

inline std::vector<Row> all_rows() {
    std::vector<Row> rows;
    const auto add = [&](const char *group, const char *name, auto program, std::vector<int> precisions) {
        for (int digits : precisions)
            rows.push_back(row_of<DecNumber, Mpdecimal>(group, name, program, "decNumber", digits));
        rows.push_back(row_of<DecDouble, Intel64>(group, name, program, "decDouble", 16));
        rows.push_back(row_of<DecQuad, Intel128>(group, name, program, "decQuad", 34));
        rows.push_back(row_of<DecDouble, Intel64, ByValue<1>>(group, name, program, "rdecBid64", 16, "decDouble"));
        rows.push_back(row_of<DecQuad, Intel128, ByValue<2>>(group, name, program, "rdecBid128", 34, "decQuad"));
    };
#define PROGRAM(name) #name, [](auto &run) { name(run); }
    add("core", PROGRAM(telco), {16, 34});
    add("core", PROGRAM(mandelbrot), {9, 16, 19, 34, 38});
    add("core", PROGRAM(tpch1), {39});
    add("core", PROGRAM(sum), {34});
    add("core", PROGRAM(sort), {34});
    add("core", PROGRAM(load), {34});
    add("neighbours", PROGRAM(loan), {12, 28});
    add("neighbours", PROGRAM(ledger), {18, 38});
    add("neighbours", PROGRAM(invoice), {20, 28});
    add("neighbours", PROGRAM(variance), {7, 20, 36});
    add("neighbours", PROGRAM(horner), {12, 18, 28, 50});
    add("neighbours", PROGRAM(search), {12, 38});
    add("neighbours", PROGRAM(report), {18, 36});
    add("neighbours", PROGRAM(average), {20, 34, 50});
    add("neighbours", PROGRAM(accrual), {20, 28, 50});
    add("neighbours", PROGRAM(threshold), {20, 38, 50});
#undef PROGRAM
    return rows;
}
