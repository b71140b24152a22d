// The programs' random input. It is text, which every library and layout can read.
#pragma once

#include <cmath>
#include <cstdint>
#include <random>
#include <string>

class Data {
  public:
    explicit Data(uint64_t seed) : bits(seed) {}

    // Both ends are included.
    int64_t between(int64_t low, int64_t high) { return low + bits() % (high - low + 1); }
    bool one_in(int chances) { return between(1, chances) == 1; }

    // From `low` to `high` units of the last place.
    std::string fixed(int64_t low, int64_t high, size_t places) {
        return with_point(std::to_string(between(low, high)), places);
    }

    // Up to between 3 and 9 digits, with two places. A quarter are negative.
    std::string amount() {
        const std::string sign = one_in(4) ? "-" : "";
        return sign + fixed(0, std::llround(std::pow(10, between(3, 9))) - 1, 2);
    }

    // The sign, the length and the number of places are each uniform.
    std::string mixed(int most_digits, int most_places) {
        const std::string sign = one_in(2) ? "-" : "";
        const std::string coefficient = digits(between(1, most_digits));
        return sign + with_point(coefficient, between(0, most_places));
    }

    // From 0.1 to 1, of either sign.
    std::string fraction(int length) {
        const std::string sign = one_in(2) ? "-" : "";
        return sign + with_point(digits(length), length);
    }

    // Of either sign, with exactly that many digits.
    std::string scaled(int length, int exponent) {
        const std::string sign = one_in(2) ? "-" : "";
        return sign + digits(length) + "E" + std::to_string(exponent);
    }

    // Whole seconds, exponentially distributed.
    std::string duration(int mean) { return std::to_string(int(-mean * std::log(between(1, 1000000) / 1e6))); }

  private:
    std::mt19937_64 bits;

    std::string digits(size_t length) {
        std::string text;
        while (text.size() < length) text += char('0' + between(text.empty(), 9));
        return text;
    }

    static std::string with_point(std::string digits, size_t places) {
        if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
        return places ? digits.insert(digits.size() - places, ".") : digits;
    }
};
