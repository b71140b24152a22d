// Times whole programs on two libraries that have decNumber's interface, and on the peer.
#include <regex.h>

#include <cstdio>
#include <map>

#include "rows.hpp"

static const char USAGE[] = R"(usage: programs CANDIDATE.so REFERENCE.so [PATTERN]
       programs --list

Runs the rows whose `group name` matches the extended regular expression. Prints the candidate's microseconds, and the
reference's and the peer's times divided by that. The status is 1 if the two libraries' answers differ.
)";

static std::vector<Row> rows_matching(const std::string &pattern) {
    regex_t compiled;
    if (regcomp(&compiled, pattern.c_str(), REG_EXTENDED | REG_NOSUB))
        throw std::runtime_error("`" + pattern + "` is no regular expression");
    std::vector<Row> rows;
    for (const Row &row : all_rows())
        if (regexec(&compiled, (row.group + " " + row.name).c_str(), 0, nullptr, 0) == 0) rows.push_back(row);
    regfree(&compiled);
    if (rows.empty()) throw std::runtime_error("no row matches `" + pattern + "`");
    return rows;
}

static double geometric_mean(const std::vector<Measurement> &measurements, double Measurement::*ratio) {
    double logarithms = 0;
    for (const Measurement &each : measurements) logarithms += std::log(each.*ratio);
    return std::exp(logarithms / measurements.size());
}

static bool time_rows(const std::vector<Row> &rows, const Contestants &libraries) {
    std::map<std::string, std::vector<Measurement>> by_group_and_family;
    bool all_agree = true;
    printf("%-30s%10s%11s%8s\n", "row", "us", "reference", "peer");
    for (const Row &row : rows) {
        const Measurement measured = row.measure(libraries);
        printf("%-30s%10.2f%11.3f%8.3f%s\n", row.name.c_str(), measured.nanoseconds / 1000, measured.against_reference,
               measured.against_peer, measured.agrees ? "" : "  ANSWERS DIFFER");
        fflush(stdout);
        by_group_and_family[row.group + " " + row.family].push_back(measured);
        all_agree &= measured.agrees;
    }
    for (const auto &[title, members] : by_group_and_family)
        printf("%-40s%11.3f%8.3f\n", ("mean of " + title).c_str(),
               geometric_mean(members, &Measurement::against_reference),
               geometric_mean(members, &Measurement::against_peer));
    return all_agree;
}

int main(int count, char **arguments) try {
    if (count == 2 && strcmp(arguments[1], "--list") == 0) {
        for (const Row &row : all_rows()) printf("%s %s\n", row.group.c_str(), row.name.c_str());
        return 0;
    }
    if (count != 3 && count != 4) {
        fputs(USAGE, stderr);
        return 2;
    }
    const Contestants libraries{{arguments[1], SYMBOL_PREFIX, SYMBOL_SUFFIX}, {arguments[2], "", ""}};
    return time_rows(rows_matching(count == 4 ? arguments[3] : ""), libraries) ? 0 : 1;
} catch (const std::exception &error) {
    fprintf(stderr, "programs: %s\n", error.what());
    return 2;
}
