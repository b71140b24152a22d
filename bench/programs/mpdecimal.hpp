// mpdecimal, the peer of decNumber, as the programs call it.
#pragma once

#include <algorithm>
#include <cstring>

#include <mpdecimal.h>

class Mpdecimal {
  public:
    // The words lie beside the number, as a decNumber's do, and hold a whole product, so no arithmetic allocates.
    struct Number : mpd_t {
        static constexpr mpd_ssize_t WORDS = 8;
        mpd_uint_t words[WORDS];

        Number() : mpd_t{MPD_STATIC | MPD_STATIC_DATA, 0, 0, 0, WORDS, words} {}
        Number(const Number &other) : mpd_t(other) {
            data = words;
            std::copy_n(other.data, len, words);
        }
        Number &operator=(const Number &) = delete;
    };

    explicit Mpdecimal(int digits) {
        mpd_maxcontext(&context);
        context.prec = digits, context.emax = 999999, context.emin = -999999, context.traps = 0;
        round_to_nearest();
    }

    void round_to_nearest() { context.round = MPD_ROUND_HALF_EVEN; }
    void round_down() { context.round = MPD_ROUND_DOWN; }
    void parse(Number &to, const char *text) { mpd_qset_string(&to, text, &context, &status); }
    void add(Number &to, const Number &a, const Number &b) { mpd_qadd(&to, &a, &b, &context, &status); }
    void subtract(Number &to, const Number &a, const Number &b) { mpd_qsub(&to, &a, &b, &context, &status); }
    void multiply(Number &to, const Number &a, const Number &b) { mpd_qmul(&to, &a, &b, &context, &status); }
    void divide(Number &to, const Number &a, const Number &b) { mpd_qdiv(&to, &a, &b, &context, &status); }
    void quantize(Number &to, const Number &a, const Number &b) { mpd_qquantize(&to, &a, &b, &context, &status); }
    bool less(const Number &a, const Number &b) { return mpd_qcmp(&a, &b, &status) < 0; }

    // mpdecimal cannot print into the caller's memory.
    void print(const Number &a, char *text) {
        char *allocated = mpd_to_sci(&a, 1);
        strcpy(text, allocated);
        mpd_free(allocated);
    }

  private:
    mpd_context_t context;
    uint32_t status = 0;
};
