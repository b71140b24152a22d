// The rows: each program on decNumber at its precisions, on decDouble and on decQuad.
#pragma once

#include <functional>

#include "core.hpp"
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

template <class Number, class Peer, class Program>
Row row_of(const std::string &group, const std::string &name, Program program, const std::string &family, int digits) {
    return {group, family, name + "/" + family + "/" + std::to_string(digits),
            [=](const Contestants &libraries) { return measure<Number, Peer>(program, libraries, family, digits); }};
}

inline std::vector<Row> all_rows() {
    std::vector<Row> rows;
    const auto add = [&](const char *group, const char *name, auto program, std::vector<int> precisions) {
        for (int digits : precisions)
            rows.push_back(row_of<DecNumber, Mpdecimal>(group, name, program, "decNumber", digits));
        rows.push_back(row_of<DecDouble, Intel64>(group, name, program, "decDouble", 16));
        rows.push_back(row_of<DecQuad, Intel128>(group, name, program, "decQuad", 34));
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
#undef PROGRAM
    return rows;
}
