// One run of a program on one library: its input, its clock and its output.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "clock.hpp"
#include "data.hpp"

// 50 digits, and the 14 characters more that decNumberToString may need.
using Line = std::array<char, 64>;

struct Outcome {
    double nanoseconds;
    std::vector<Line> lines;
};

template <class Library> class Run : public Library {
  public:
    using Number = typename Library::Number;

    const int digits;
    Data data;

    Run(const Library &library, int precision, uint64_t seed) : Library(library), digits(precision), data(seed) {}

    // `count` numbers, each parsed from a call of `text`.
    template <class Text> std::vector<Number> column(size_t count, Text text) {
        std::vector<Number> numbers(count);
        for (Number &number : numbers) this->parse(number, std::string(text()).c_str());
        return numbers;
    }

    std::vector<Number> zeros(size_t count) {
        return column(count, [] { return "0"; });
    }

    // For a structured binding, which names the numbers.
    template <class... Texts> std::array<Number, sizeof...(Texts)> numbers(const Texts &...texts) {
        return {parsed(texts)...};
    }

    // All that a program writes is its answer. It may write up to MOST_LINES.
    void write(const Number &number) { this->print(number, lines.at(written++).data()); }

    void start() { began = now(); }
    void stop() { spent = now() - began; }

    Outcome finish() {
        lines.resize(written);
        return {spent, std::move(lines)};
    }

  private:
    static constexpr size_t MOST_LINES = 4200;

    // It is zeroed here, so that its page faults are not timed.
    std::vector<Line> lines{MOST_LINES};
    size_t written = 0;
    double began = 0, spent = 0;

    Number parsed(const std::string &text) {
        Number number;
        this->parse(number, text.c_str());
        return number;
    }
};

template <class Number> std::vector<const Number *> pointers_to(const std::vector<Number> &numbers) {
    std::vector<const Number *> pointers;
    for (const Number &number : numbers) pointers.push_back(&number);
    return pointers;
}
