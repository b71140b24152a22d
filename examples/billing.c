/* Bills a file of call records, each a line of NUMBER,ZONE,SECONDS.
 *
 * A call's price is rounded half-even to the cent, and its tax is then rounded down. Binary floating point
 * cannot do either reliably, because it holds neither the rates nor the cents exactly. */

#define DECNUMDIGITS 34
#include "decNumber.h"

#include "records.h"

#define TEXT_BYTES (DECNUMDIGITS + 15)

static const struct tariff {
    const char *zone, *per_minute, *tax_rate;
} tariffs[] = {
    {"local", "0.078", "0.0675"},
    {"national", "0.135", "0.0675"},
    {"mobile", "0.249", "0.0675"},
    {"international", "0.5364", "0.1016"},
};

struct charge {
    decNumber price, tax;
};

static const struct tariff *find_tariff(const char *zone) {
    size_t i;
    for (i = 0; i < sizeof tariffs / sizeof *tariffs; i++)
        if (strcmp(tariffs[i].zone, zone) == 0) return &tariffs[i];
    return NULL;
}

static decNumber parse(const char *text, decContext *set) {
    decNumber number;
    return *decNumberFromString(&number, text, set);
}

static void round_to_cents(decNumber *amount, enum rounding mode, decContext *set) {
    decNumber cent = parse("0.01", set);
    enum rounding usual = set->round;
    set->round = mode;
    decNumberQuantize(amount, amount, &cent, set);
    set->round = usual;
}

static struct charge charge_for(const struct tariff *tariff, const decNumber *seconds, decContext *set) {
    decNumber per_minute = parse(tariff->per_minute, set), tax_rate = parse(tariff->tax_rate, set);
    decNumber minute = parse("60", set);
    struct charge charge;

    decNumberMultiply(&charge.price, seconds, &per_minute, set);
    decNumberDivide(&charge.price, &charge.price, &minute, set);
    round_to_cents(&charge.price, DEC_ROUND_HALF_EVEN, set);
    decNumberMultiply(&charge.tax, &charge.price, &tax_rate, set);
    round_to_cents(&charge.tax, DEC_ROUND_DOWN, set);
    return charge;
}

static void print_row(const char *number, const char *zone, const char *seconds, const char *price, const char *tax,
                      const char *total) {
    printf("%-10s %-14s %8s %8s %8s %8s\n", number, zone, seconds, price, tax, total);
}

static void print_charge(const char *number, const char *zone, const char *seconds, const struct charge *charge,
                         decContext *set) {
    char price[TEXT_BYTES], tax[TEXT_BYTES], total[TEXT_BYTES];
    decNumber sum;
    decNumberAdd(&sum, &charge->price, &charge->tax, set);
    print_row(number, zone, seconds, decNumberToString(&charge->price, price), decNumberToString(&charge->tax, tax),
              decNumberToString(&sum, total));
}

/* Prints one call and adds it to the bill. */
static void bill_call(const struct records *call, struct charge *bill, decContext *set) {
    const struct tariff *tariff = find_tariff(call->zone);
    decNumber seconds = parse(call->seconds, set);
    struct charge charge;

    if (!tariff) refuse(call, "unknown zone", call->zone);
    if (!decNumberIsFinite(&seconds) || decNumberIsNegative(&seconds))
        refuse(call, "not a number of seconds", call->seconds);

    charge = charge_for(tariff, &seconds, set);
    decNumberAdd(&bill->price, &bill->price, &charge.price, set);
    decNumberAdd(&bill->tax, &bill->tax, &charge.tax, set);
    /* The status is sticky, so one test covers all the operations above. */
    if (decContextTestStatus(set, DEC_Errors)) refuse(call, "the amount is out of range", call->seconds);
    print_charge(call->number, call->zone, call->seconds, &charge, set);
}

int main(int argc, char **argv) {
    static struct records calls;
    decContext set;
    struct charge bill;

    if (argc != 2) {
        fprintf(stderr, "usage: %s CALLS.csv\n", argv[0]);
        return EXIT_FAILURE;
    }
    open_records(&calls, argv[1]);

    decContextDefault(&set, DEC_INIT_DECIMAL128); /* 34 digits, and no traps */
    bill.price = bill.tax = parse("0.00", &set);
    print_row("Number", "Zone", "Seconds", "Price", "Tax", "Total");
    while (next_record(&calls)) bill_call(&calls, &bill, &set);
    print_charge("Due", "", "", &bill, &set);
    return EXIT_SUCCESS;
}
