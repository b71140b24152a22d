// Times programs on GCC's built-in decimal types, with librdecimal-gcc.a and with libgcc.
#include "../programs/core.hpp"
#include "../programs/full_and_short.hpp"
#include "../programs/measure.hpp"
#include "../programs/neighbours.hpp"

static const char USAGE[] = R"(usage: built_ins RDECIMAL.so REFERENCE.so PROGRAM _Decimal64|_Decimal128 SUFFIX

Prints the program's nanoseconds with rdecimal's functions, its time with libgcc's divided by that, and whether the two
print the same. SUFFIX is GCC's for the type: dd or td.
)";

// Each set of functions is in a shared object of its own, since they have the same names. The types have no text, so
// that comes from rdecimal's library; and they have no quantize, so programs round by a cast.
template <size_t WORDS> class BuiltIn {
    using Text = ByValue<WORDS>;

  public:
    typedef char Number __attribute__((vector_size(8 * WORDS)));

    BuiltIn(const Text &texts, const char *path, const std::string &suffix) : text(texts) {
        const SharedLibrary library(path, "__bid_", "");
        library.find(sum, "add" + suffix + "3");
        library.find(difference, "sub" + suffix + "3");
        library.find(product, "mul" + suffix + "3");
        library.find(quotient, "div" + suffix + "3");
        library.find(order, "lt" + suffix + "2");
        library.find(to_integer, "fix" + suffix + "di");
        library.find(from_integer, "floatdi" + suffix);
        parse(hundred, "100"), parse(half, "0.5");
    }

    void round_to_nearest() { adds_half = true; }
    void round_down() { adds_half = false; }
    void add(Number &to, Number a, Number b) { to = sum(a, b); }
    void subtract(Number &to, Number a, Number b) { to = difference(a, b); }
    void multiply(Number &to, Number a, Number b) { to = product(a, b); }
    void divide(Number &to, Number a, Number b) { to = quotient(a, b); }
    bool less(Number a, Number b) { return order(a, b) < 0; }
    bool raised_an_error() const { return false; }

    void quantize(Number &to, Number a, Number cent) {
        const Number cents = product(a, hundred);
        to = product(from_integer(to_integer(adds_half ? sum(cents, half) : cents)), cent);
    }

    void parse(Number &to, const char *numeral) {
        typename Text::Number number;
        text.parse(number, numeral);
        memcpy(&to, &number, sizeof to);
    }

    void print(Number a, char *line) {
        typename Text::Number number;
        memcpy(&number, &a, sizeof a);
        text.print(number, line);
    }

  private:
    using Binary = Number(Number, Number);

    Text text;
    Binary *sum, *difference, *product, *quotient;
    long (*order)(Number, Number), (*to_integer)(Number);
    Number (*from_integer)(long), hundred, half;
    bool adds_half = true;
};

template <size_t WORDS> static bool time_program(const char *path, const std::string &name, const char *suffix) {
    const int digits = WORDS == 1 ? 16 : 34;
    const ByValue<WORDS> text({path, SYMBOL_PREFIX, SYMBOL_SUFFIX}, "rdecBid" + std::to_string(64 * WORDS), digits);
    const BuiltIn<WORDS> ours(text, FOLDER "rdecimal-gcc.so", suffix), theirs(text, FOLDER "libgcc.so", suffix);
    const auto time_if = [&](const char *own, auto program) {
        if (name != own) return false;
        const Measurement measured = measure<NoPeer>(program, ours, theirs, digits);
        printf("%f %f %s\n", measured.nanoseconds, measured.against_reference,
               measured.agrees ? "agree" : "differ");
        return true;
    };
#define PROGRAM(name) time_if(#name, [](auto &run) { name(run); })
    return PROGRAM(telco) || PROGRAM(mandelbrot) || PROGRAM(tpch1) || PROGRAM(sum) || PROGRAM(sort) || PROGRAM(loan) ||
           PROGRAM(ledger) || PROGRAM(invoice) || PROGRAM(variance) || PROGRAM(horner) || PROGRAM(search) ||
           PROGRAM(average) || PROGRAM(accrual) || PROGRAM(threshold);
}

int main(int count, char **arguments) try {
    const std::string type = count == 6 ? arguments[4] : "";
    if (type == "_Decimal64" && time_program<1>(arguments[1], arguments[3], arguments[5])) return 0;
    if (type == "_Decimal128" && time_program<2>(arguments[1], arguments[3], arguments[5])) return 0;
    fputs(USAGE, stderr);
    return 2;
} catch (const std::exception &error) {
    fprintf(stderr, "built_ins: %s\n", error.what());
    return 2;
}
