// Times Sum or Dot on one column, beside a loop of Add or FMA in each library.
#include <cstdio>
#include <functional>
#include <type_traits>

#include "../programs/interface.hpp"
#include "../programs/run.hpp"

#if PEERS
#include "../programs/intel.hpp"
#else
using Intel64 = void;
using Intel128 = void;
#endif

static const char USAGE[] = R"(usage: columns CANDIDATE.so REFERENCE.so Sum|Dot decDouble|decQuad|decNumber SHAPE

Prints the candidate's nanoseconds for a term; the times of the reference's, the peer's and the candidate's loops,
each divided by that; and whether the totals agree.
)";

constexpr size_t TERMS = 16384;
constexpr int ROUNDS = 31;

// There is room for 210 digits with any DECDPUN.
using LongNumber = Opaque<232, 8>;

struct Format {
    std::string family;
    int digits, emax;
};

// A Sum has no factors.
struct Texts {
    std::vector<std::string> values, factors;
};

static Texts texts_for(const std::string &shape, const Format &format, bool is_dot) {
    // Neither a product nor the total may overflow, because a loop that has reached infinity does no work.
    const int reach = (format.emax - 2 * format.digits - 5) / (is_dot ? 2 : 1);
    Data data(1);
    const auto term = [&](bool is_factor) -> std::string {
        if (shape == "money") return is_factor ? data.fixed(1, 99999, 4) : data.scaled(data.between(3, 9), -2);
        if (shape == "scales") return data.mixed(12, 6);
        if (shape == "18digits") return data.scaled(18, -6);
        if (shape == "72digits") return data.scaled(72, -6);
        if (shape == "200digits") return data.scaled(200, -6);
        if (shape == "full") return data.fraction(format.digits);
        if (shape == "spread" || shape == "far") return data.scaled(format.digits, data.between(-reach, reach));
        if (shape == "zeros") return "0.00";
        throw std::runtime_error("there is no shape `" + shape + "`");
    };
    Texts texts;
    while (texts.values.size() < TERMS) {
        texts.values.push_back(term(false));
        if (is_dot) texts.factors.push_back(term(true));
    }
    return texts;
}

template <class Library> class Loop : public Library {
  public:
    using Number = typename Library::Number;

    Loop(const Library &library, const Texts &texts)
        : Library(library), values(parsed(texts.values)), factors(parsed(texts.factors)) {}

    void run() {
        this->parse(total, "0");
        if (factors.empty())
            for (const Number &value : values) this->add(total, total, value);
        else
            for (size_t i = 0; i < TERMS; i++) this->fma(total, values[i], factors[i], total);
    }

    std::string answer() {
        std::array<char, 256> line;
        this->print(total, line.data());
        return line.data();
    }

  protected:
    const std::vector<Number> values, factors;
    Number total;

  private:
    std::vector<Number> parsed(const std::vector<std::string> &texts) {
        std::vector<Number> numbers(texts.size());
        for (size_t i = 0; i < texts.size(); i++) this->parse(numbers[i], texts[i].c_str());
        return numbers;
    }
};

template <class Number> class OneCall : public Loop<Interface<Number>> {
  public:
    OneCall(const SharedLibrary &library, const Format &format, const Texts &texts)
        : Loop<Interface<Number>>({library, format.family, format.digits}, texts),
          value_pointers(pointers_to(this->values)), factor_pointers(pointers_to(this->factors)) {
        library.find(sum_of, "r" + format.family + "Sum");
        library.find(dot_of, "r" + format.family + "Dot");
    }

    void run() {
        const void *a = this->values.data(), *b = this->factors.data();
        if (sizeof(Number) > sizeof(DecQuad)) a = value_pointers.data(), b = factor_pointers.data();
        if (this->factors.empty()) sum_of(&this->total, a, TERMS, &this->set);
        else dot_of(&this->total, a, b, TERMS, &this->set);
    }

  private:
    const std::vector<const Number *> value_pointers, factor_pointers;
    Number *(*sum_of)(Number *, const void *, size_t, decContext *);
    Number *(*dot_of)(Number *, const void *, const void *, size_t, decContext *);
};

template <class Contestant> static double time_of(Contestant &contestant) {
    const double began = now();
    contestant.run();
    return now() - began;
}

template <class Number, class Peer>
static void measure(const SharedLibrary &candidate, const SharedLibrary &reference, const Format &format,
                    const std::string &function, const std::string &shape) {
    const Texts texts = texts_for(shape, format, function == "Dot");
    OneCall<Number> ours(candidate, format, texts);
    Loop<Interface<Number>> their_loop({reference, format.family, format.digits}, texts);
    Loop<Interface<Number>> our_loop({candidate, format.family, format.digits}, texts);
    std::function<double()> time_of_peer = [] { return NAN; };
    if constexpr (!std::is_void_v<Peer>)
        time_of_peer = [loop = Loop<Peer>(Peer(format.digits), texts)]() mutable { return time_of(loop); };

    std::vector<double> times, against_reference, against_peer, against_loop;
    for (int round = 0; round < ROUNDS; round++) {
        const double time = time_of(ours);
        times.push_back(time / TERMS);
        against_reference.push_back(time_of(their_loop) / time);
        against_loop.push_back(time_of(our_loop) / time);
        if (!std::is_void_v<Peer>) against_peer.push_back(time_of_peer() / time);
    }
    if (their_loop.raised_an_error()) throw std::runtime_error("the loop raises an error on the reference");
    if (shape == "money" && !their_loop.was_exact()) throw std::runtime_error("the loop rounds money");
    const auto agrees_with = [&](auto &loop) { return !loop.was_exact() || loop.answer() == ours.answer(); };
    const bool agrees = agrees_with(their_loop) && agrees_with(our_loop) && !ours.raised_an_error();
    printf("%f %f %f %f %s\n", median(times), median(against_reference), median(against_peer), median(against_loop),
           agrees ? "agree" : "differ");
}

int main(int count, char **arguments) try {
    const std::string function = count == 6 ? arguments[3] : "";
    if (function != "Sum" && function != "Dot") {
        fputs(USAGE, stderr);
        return 2;
    }
    const SharedLibrary candidate(arguments[1], SYMBOL_PREFIX, SYMBOL_SUFFIX), reference(arguments[2], "", "");
    const std::string family = arguments[4], shape = arguments[5];
    if (family == "decDouble") measure<DecDouble, Intel64>(candidate, reference, {family, 16, 384}, function, shape);
    else if (family == "decQuad") measure<DecQuad, Intel128>(candidate, reference, {family, 34, 6144}, function, shape);
    else if (shape == "72digits" || shape == "200digits")
        measure<LongNumber, void>(candidate, reference, {family, std::stoi(shape) + 5, 6144}, function, shape);
    else measure<DecNumber, void>(candidate, reference, {family, 34, shape == "far" ? 999999 : 6144}, function, shape);
    return 0;
} catch (const std::exception &error) {
    fprintf(stderr, "columns: %s\n", error.what());
    return 2;
}
