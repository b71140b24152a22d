// Times telco written with a type of rdecimal.hpp, beside the same calls written in C.
#include <cstring>

#include "../programs/core.hpp"
#include "rdecimal.hpp"

static const char USAGE[] = R"(usage: wrapper telco bid64|bid128|decimal64|decimal128|decimal initialised|assigned

Prints the C++ program's nanoseconds for a telephone call, the C program's time divided by that, and whether they print
the same.
)";

constexpr size_t CALLS = 4096;
constexpr int ROUNDS = 101;

// The C functions, called directly, for the program in programs/core.hpp.
#define DEFINE_CALLS(X)                                                                                                \
    class X##Calls {                                                                                                   \
      public:                                                                                                          \
        using Number = dec##X;                                                                                         \
        void round_to_nearest() { set.round = DEC_ROUND_HALF_EVEN; }                                                   \
        void round_down() { set.round = DEC_ROUND_DOWN; }                                                              \
        void parse(Number &to, const char *text) { dec##X##FromString(&to, text, &set); }                              \
        void print(const Number &a, char *text) { dec##X##ToString(&a, text); }                                        \
        void add(Number &to, const Number &a, const Number &b) { dec##X##Add(&to, &a, &b, &set); }                     \
        void multiply(Number &to, const Number &a, const Number &b) { dec##X##Multiply(&to, &a, &b, &set); }           \
        void quantize(Number &to, const Number &a, const Number &b) { dec##X##Quantize(&to, &a, &b, &set); }           \
                                                                                                                       \
      private:                                                                                                         \
        decContext set = *rdec::context::c_ptr();                                                                      \
    }

DEFINE_CALLS(Double);
DEFINE_CALLS(Quad);
DEFINE_CALLS(Number);

#define DEFINE_CALLS_BY_VALUE(X)                                                                                       \
    class X##Calls {                                                                                                   \
      public:                                                                                                          \
        using Number = rdec##X;                                                                                        \
        void round_to_nearest() { set.round = DEC_ROUND_HALF_EVEN; }                                                   \
        void round_down() { set.round = DEC_ROUND_DOWN; }                                                              \
        void parse(Number &to, const char *text) { to = rdec##X##FromString(text, &set); }                             \
        void print(Number a, char *text) { rdec##X##ToString(a, text); }                                               \
        void add(Number &to, Number a, Number b) { to = rdec##X##Add(a, b, &set); }                                    \
        void multiply(Number &to, Number a, Number b) { to = rdec##X##Multiply(a, b, &set); }                          \
        void quantize(Number &to, Number a, Number b) { to = rdec##X##Quantize(a, b, &set); }                          \
                                                                                                                       \
      private:                                                                                                         \
        decContext set = *rdec::context::c_ptr();                                                                      \
    }

DEFINE_CALLS_BY_VALUE(Bid64);
DEFINE_CALLS_BY_VALUE(Bid128);

// Both programs print into the same kind of buffer, by the same function.
template <class Decimal, class Calls> struct Wrapped {
    using Number = Decimal;
    Calls calls;

    void parse(Number &to, const char *text) { to = Number(text); }
    void print(const Number &a, char *text) { calls.print(*a.c_ptr(), text); }
};

// A result either initialises a variable, or is assigned to one that exists.
#define KEEP(name, result)                                                                                             \
    Number name = ASSIGNS ? Number() : result;                                                                         \
    if (ASSIGNS) name = result

// With operators, and a scope for the rounding mode.
template <bool ASSIGNS, class Library> void telco_with_operators(Run<Library> &run) {
    using Number = typename Library::Number;
    const auto durations = run.column(CALLS, [&] { return run.data.duration(180); });
    const auto rates = run.numbers("0.0013", "0.00894");
    const auto [basic_rate, distance_rate, cent] = run.numbers("0.0675", "0.0341", "0.01");
    Number basic_taxes, distance_taxes, costs;
    run.start();
    for (size_t call = 0; call < durations.size(); call++) {
        const bool is_distant = kind_of(call, 1);
        KEEP(price, quantize(rates[is_distant] * durations[call], cent));
        const rdec::context taxes(rdec::rounding_mode::down);
        KEEP(basic_tax, quantize(price * basic_rate, cent));
        basic_taxes += basic_tax;
        KEEP(cost, price + basic_tax);
        if (is_distant) {
            KEEP(distance_tax, quantize(price * distance_rate, cent));
            distance_taxes += distance_tax;
            cost += distance_tax;
        }
        costs += cost;
        run.write(cost);
    }
    run.stop();
    run.write(basic_taxes), run.write(distance_taxes), run.write(costs);
}

template <class Decimal, class Calls> static void measure(bool assigns) {
    std::vector<double> times, against_c;
    bool agrees = true;
    for (int round = 0; round < ROUNDS; round++) {
        Run c_run(Calls(), 0, round);
        telco(c_run);
        const Outcome plain = c_run.finish();
        Run cpp_run(Wrapped<Decimal, Calls>(), 0, round);
        assigns ? telco_with_operators<true>(cpp_run) : telco_with_operators<false>(cpp_run);
        const Outcome wrapped = cpp_run.finish();
        times.push_back(wrapped.nanoseconds / CALLS);
        against_c.push_back(plain.nanoseconds / wrapped.nanoseconds);
        agrees &= plain.lines == wrapped.lines;
    }
    printf("%f %f %s\n", median(times), median(against_c), agrees ? "agree" : "differ");
}

int main(int count, char **arguments) {
    const std::string type = count == 4 && strcmp(arguments[1], "telco") == 0 ? arguments[2] : "";
    const bool assigns = count == 4 && strcmp(arguments[3], "assigned") == 0;
    if (type == "bid64") measure<rdec::bid64, Bid64Calls>(assigns);
    else if (type == "bid128") measure<rdec::bid128, Bid128Calls>(assigns);
    else if (type == "decimal64") measure<rdec::decimal64, DoubleCalls>(assigns);
    else if (type == "decimal128") measure<rdec::decimal128, QuadCalls>(assigns);
    else if (type == "decimal") measure<rdec::decimal, NumberCalls>(assigns);
    else {
        fputs(USAGE, stderr);
        return 2;
    }
    return 0;
}
