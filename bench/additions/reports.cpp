// Times sums by group, sums of five terms and text for people, each beside the plain way to do without it.
#include <cstring>

#include "../programs/clock.hpp"
#include "../programs/data.hpp"
#include "rdecimal.hpp"

static const char USAGE[] = R"(usage: reports GroupBy|Five|Format|Lenient bid64|bid128|decimal128|decimal SHAPE

Prints the nanoseconds for a row, a sum or a text; the plain way's time divided by that; and whether the answers agree.
)";

constexpr size_t ROWS = 1000000, GROUPS = 100000, ITEMS = 4096, TERMS = 5;
constexpr int ROUNDS = 15;

template <class D> static std::vector<D> values_of(const std::string &shape, size_t count) {
    const int digits = sizeof(D) == 8 ? DECDOUBLE_Pmax : DECQUAD_Pmax;
    Data data(1);
    std::vector<D> values;
    while (values.size() < count) {
        if (shape == "money") values.emplace_back(data.amount());
        else if (shape == "scales") values.emplace_back(data.mixed(8, 6));
        else if (shape == "full") values.emplace_back(data.fraction(digits));
        else if (shape == "ratios") values.push_back(D(data.amount()) / data.between(3, 999));
        else if (shape == "spread") values.emplace_back(data.scaled(9, data.between(-300, 300)));
        else throw std::runtime_error("there is no shape `" + shape + "`");
    }
    return values;
}

// `agree` is asked only if the plain way has not rounded.
template <class Ours, class Plain, class Agree> static void race(size_t items, Ours ours, Plain plain, Agree agree) {
    std::vector<double> times, ratios;
    for (int round = 0; round < ROUNDS; round++) {
        const double began = now();
        ours();
        const double between = now();
        rdec::context::clear();
        plain();
        ratios.push_back((now() - between) / (between - began)), times.push_back((between - began) / items);
    }
    const bool agrees = rdec::context::raised(rdec::condition::inexact) || agree();
    printf("%f %f %s\n", median(times), median(ratios), agrees ? "agree" : "differ");
}

// Each makes its table, and ends with a total for each group.
template <class D> static void group_by(const std::string &shape) {
    const std::vector<D> values = values_of<D>(shape, ROWS);
    std::vector<uint32_t> groups;
    for (Data data(2); groups.size() < ROWS;) groups.push_back(data.between(0, GROUPS - 1));
    std::vector<D> exact(GROUPS), rounded;
    const auto ours = [&] {
        std::vector<rdec::group_sum> sums(GROUPS);
        sum_by_group(sums, values.data(), ROWS, {groups.data()});
        for (size_t group = 0; group < GROUPS; group++) exact[group] = sums[group].total<D>();
    };
    const auto plain = [&] {
        rounded = std::vector<D>(GROUPS);
        for (size_t row = 0; row < ROWS; row++) rounded[groups[row]] += values[row];
    };
    race(ROWS, ours, plain, [&] { return exact == rounded; });
}

template <class D> static void five_terms(const std::string &shape) {
    const std::vector<D> values = values_of<D>(shape, ITEMS * TERMS);
    std::vector<D> exact(ITEMS), rounded(ITEMS);
    const auto ours = [&] {
        for (size_t i = 0; i < ITEMS; i++) exact[i] = rdec::sum(&values[i * TERMS], TERMS);
    };
    const auto plain = [&] {
        for (size_t i = 0; i < ITEMS; i++) {
            D total;
            for (size_t term = 0; term < TERMS; term++) total += values[i * TERMS + term];
            rounded[i] = total;
        }
    };
    race(ITEMS, ours, plain, [&] { return exact == rounded; });
}

// The plain way is the C library's, on a double and with no separators.
template <class D> static void text(bool reads, const std::string &shape) {
    const std::vector<D> values = values_of<D>(shape, ITEMS);
    std::vector<D> numbers(ITEMS);
    std::vector<double> doubles;
    std::vector<std::string> grouped, bare;
    for (const D &value : values)
        doubles.push_back(double(value)), grouped.push_back(format(value, ",.2f")),
            bare.push_back(format(value, ".2f"));
    const auto ours = [&] {
        for (size_t i = 0; i < ITEMS; i++)
            if (reads) numbers[i] = rdec::parse_lenient<D>(grouped[i]);
            else grouped[i] = format(values[i], ",.2f");
    };
    const auto plain = [&] {
        char buffer[400];
        for (size_t i = 0; i < ITEMS; i++)
            if (reads) doubles[i] = strtod(bare[i].c_str(), nullptr);
            else bare[i].assign(buffer, snprintf(buffer, sizeof buffer, "%.2f", doubles[i]));
    };
    race(ITEMS, ours, plain, [&] {
        for (size_t i = 0; i < ITEMS; i++)
            if (double(reads ? numbers[i] : rdec::parse_lenient<D>(grouped[i])) != strtod(bare[i].c_str(), nullptr))
                return false;
        return true;
    });
}

template <class D> static void measure(const std::string &subject, const std::string &shape) {
    if (subject == "GroupBy") group_by<D>(shape);
    else if (subject == "Five") five_terms<D>(shape);
    else if (subject == "Format" || subject == "Lenient") text<D>(subject == "Lenient", shape);
    else throw std::runtime_error("there is no subject `" + subject + "`");
}

int main(int count, char **arguments) try {
    const std::string type = count == 4 ? arguments[2] : "";
    if (type == "bid64") measure<rdec::bid64>(arguments[1], arguments[3]);
    else if (type == "bid128") measure<rdec::bid128>(arguments[1], arguments[3]);
    else if (type == "decimal128") measure<rdec::decimal128>(arguments[1], arguments[3]);
    else if (type == "decimal") measure<rdec::decimal>(arguments[1], arguments[3]);
    else return fputs(USAGE, stderr), 2;
    return 0;
} catch (const std::exception &error) {
    fprintf(stderr, "reports: %s\n", error.what());
    return 2;
}
