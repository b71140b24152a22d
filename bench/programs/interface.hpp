// A loaded library that has decNumber's interface, as the programs call it.
#pragma once

#include <dlfcn.h>

#include <cstdint>
#include <stdexcept>
#include <string>

#include "decContext.h"

struct SharedLibrary {
    void *handle;
    std::string symbol_prefix, symbol_suffix;

    SharedLibrary(const char *path, const char *prefix, const char *suffix)
        : handle(dlopen(path, RTLD_NOW | RTLD_LOCAL)), symbol_prefix(prefix), symbol_suffix(suffix) {
        if (!handle) throw std::runtime_error(dlerror());
    }

    template <class Function> void find(Function *&function, const std::string &name) const {
        const std::string symbol = symbol_prefix + name + symbol_suffix;
        function = reinterpret_cast<Function *>(dlsym(handle, symbol.c_str()));
        if (!function) throw std::runtime_error("a library has no function " + symbol);
    }
};

// A number is opaque but for its sign, so that the two libraries need not have the same layout.
template <size_t SIZE, size_t SIGN_BYTE> struct Opaque {
    alignas(8) uint8_t bytes[SIZE];

    bool is_negative() const { return bytes[SIGN_BYTE] & 0x80; }
};

// There is room for 50 digits with any DECDPUN.
using DecNumber = Opaque<64, 8>;
using DecDouble = Opaque<8, 7>;
using DecQuad = Opaque<16, 15>;

template <class Stored> class Interface {
  public:
    using Number = Stored;

    Interface(const SharedLibrary &library, const std::string &family, int digits) {
        set.digits = digits, set.emax = 999999, set.emin = -999999, set.extended = 1;
        round_to_nearest();
        library.find(from_string, family + "FromString");
        library.find(to_string, family + "ToString");
        library.find(sum, family + "Add");
        library.find(difference, family + "Subtract");
        library.find(product, family + "Multiply");
        library.find(quotient, family + "Divide");
        library.find(quantized, family + "Quantize");
        library.find(fused, family + "FMA");
        library.find(comparison, family + "Compare");
    }

    void round_to_nearest() { set.round = DEC_ROUND_HALF_EVEN; }
    void round_down() { set.round = DEC_ROUND_DOWN; }
    void parse(Number &to, const char *text) { from_string(&to, text, &set); }
    void print(const Number &a, char *text) { to_string(&a, text); }
    void add(Number &to, const Number &a, const Number &b) { sum(&to, &a, &b, &set); }
    void subtract(Number &to, const Number &a, const Number &b) { difference(&to, &a, &b, &set); }
    void multiply(Number &to, const Number &a, const Number &b) { product(&to, &a, &b, &set); }
    void divide(Number &to, const Number &a, const Number &b) { quotient(&to, &a, &b, &set); }
    void quantize(Number &to, const Number &a, const Number &b) { quantized(&to, &a, &b, &set); }
    void fma(Number &to, const Number &a, const Number &b, const Number &c) { fused(&to, &a, &b, &c, &set); }

    bool less(const Number &a, const Number &b) {
        Number order;
        comparison(&order, &a, &b, &set);
        return order.is_negative();
    }

    bool raised_an_error() const { return set.status & DEC_Errors; }
    bool was_exact() const { return !(set.status & DEC_Inexact); }

  protected:
    decContext set{};

  private:
    using Binary = Number *(Number *, const Number *, const Number *, decContext *);

    Number *(*from_string)(Number *, const char *, decContext *);
    char *(*to_string)(const Number *, char *);
    Number *(*fused)(Number *, const Number *, const Number *, const Number *, decContext *);
    Binary *sum, *difference, *product, *quotient, *quantized, *comparison;
};

// rdecBid64 and rdecBid128, which have one word and two.
template <size_t WORDS> class ByValue {
  public:
    struct Number {
        uint64_t words[WORDS];
    };

    ByValue(const SharedLibrary &library, const std::string &family, int /* digits */) {
        round_to_nearest();
        library.find(from_string, family + "FromString");
        library.find(to_string, family + "ToString");
        library.find(sum, family + "Add");
        library.find(difference, family + "Subtract");
        library.find(product, family + "Multiply");
        library.find(quotient, family + "Divide");
        library.find(quantized, family + "Quantize");
        library.find(comparison, family + "Compare");
    }

    void round_to_nearest() { set.round = DEC_ROUND_HALF_EVEN; }
    void round_down() { set.round = DEC_ROUND_DOWN; }
    void parse(Number &to, const char *text) { to = from_string(text, &set); }
    void print(Number a, char *text) { to_string(a, text); }
    void add(Number &to, Number a, Number b) { to = sum(a, b, &set); }
    void subtract(Number &to, Number a, Number b) { to = difference(a, b, &set); }
    void multiply(Number &to, Number a, Number b) { to = product(a, b, &set); }
    void divide(Number &to, Number a, Number b) { to = quotient(a, b, &set); }
    void quantize(Number &to, Number a, Number b) { to = quantized(a, b, &set); }
    bool less(Number a, Number b) { return comparison(a, b, &set) < 0; }

  private:
    using Binary = Number(Number, Number, decContext *);

    decContext set{};
    Number (*from_string)(const char *, decContext *);
    char *(*to_string)(Number, char *);
    int (*comparison)(Number, Number, decContext *);
    Binary *sum, *difference, *product, *quotient, *quantized;
};
