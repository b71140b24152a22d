#include <errno.h>
#include <getopt.h>

#include "commands.h"

static const char USAGE[] =
    "usage: harness COMMAND --ours LIBRARY --reference LIBRARY [options]\n"
    "  dectest FILE...       run decTest files\n"
    "    --subset-ours LIBRARY --subset-reference LIBRARY   the builds that run `extended: 0` cases\n"
    "    --except 'ID...'    cases that must fail, and are counted as skipped\n"
    "    --only-failures     do not list the cases that only decNumber fails\n"
    "    --bid               run the cases of decDouble and decQuad in rdecBid64 and rdecBid128, and no others\n"
    "  needs-subset FILE...  succeed if the files need those builds\n"
    "  diff | exhaustive | api-diff | bid-diff --oracle COMMAND --seed N --count N [--judge-all]\n"
    "  --timeout SECONDS     processor time for one case (10)";

static const Campaign CAMPAIGNS[] = {
    {"diff", generate_arithmetic, .runs_reference = true},
    {"exhaustive", generate_small, .judge_all = true},
    {"bid-diff", generate_bid, .judge_all = true},
    {"api-diff", generate_api, .runs_reference = true, .judge_all = true, .calls_every_function = true},
};

static uint64_t whole_number(const char *option, const char *text) {
    char *end;
    errno = 0;
    uint64_t value = strtoull(text, &end, 10);
    if (*text < '0' || *text > '9' || *end || errno) die("%s must be a whole number, not '%s'", option, text);
    return value;
}

static Options parse_options(int argc, char **argv) {
    static const struct option NAMES[] = {
        {"ours", required_argument, NULL, 'o'},        {"reference", required_argument, NULL, 'r'},
        {"subset-ours", required_argument, NULL, 'O'}, {"subset-reference", required_argument, NULL, 'R'},
        {"timeout", required_argument, NULL, 't'},     {"except", required_argument, NULL, 'x'},
        {"oracle", required_argument, NULL, 'j'},      {"judge-all", no_argument, NULL, 'a'},
        {"seed", required_argument, NULL, 's'},        {"count", required_argument, NULL, 'c'},
        {"only-failures", no_argument, NULL, 'f'},     {"bid", no_argument, NULL, 'b'},
        {0},
    };
    Options options = {.milliseconds = 10000, .exceptions = ""};
    for (int letter; (letter = getopt_long(argc, argv, "", NAMES, NULL)) != -1;) {
        switch (letter) {
        case 'o': options.ours = optarg; break;
        case 'r': options.reference = optarg; break;
        case 'O': options.subset_ours = optarg; break;
        case 'R': options.subset_reference = optarg; break;
        case 'x': options.exceptions = optarg; break;
        case 'f': options.only_failures = true; break;
        case 'b': options.in_bid = true; break;
        case 'j': options.oracle = optarg; break;
        case 'a': options.judge_all = true; break;
        case 's': options.seed = whole_number("the seed", optarg); break;
        case 'c': options.count = whole_number("the count", optarg); break;
        case 't': {
            uint64_t seconds = whole_number("the timeout", optarg);
            if (seconds < 1 || seconds > 1000000) die("the timeout must be from 1 to 1000000 seconds");
            options.milliseconds = 1000 * (long)seconds;
            break;
        }
        default: die("%s", USAGE);
        }
    }
    options.files = argv + optind;
    options.file_count = argc - optind;
    return options;
}

int main(int argc, char **argv) {
    if (argc < 2) die("%s", USAGE);
    const char *command = argv[1];
    Options options = parse_options(argc - 1, argv + 1);
    if (strcmp(command, "needs-subset") == 0) return needs_subset(&options);
    if (!options.ours || !options.reference) die("%s", USAGE);
    if (strcmp(command, "dectest") == 0 && options.file_count) return run_dectest(&options);
    for (size_t i = 0; i < COUNT_OF(CAMPAIGNS); i++) {
        if (strcmp(command, CAMPAIGNS[i].command) != 0 || !options.oracle) continue;
        if (!options.count) die("the count must be at least 1");
        return run_generated(&options, &CAMPAIGNS[i]);
    }
    die("%s", USAGE);
}
