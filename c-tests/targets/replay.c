/* Usage: replay TRANSCRIPT

   Makes each call of a transcript again, and compares the answers. It needs only ISO C, so it runs on every platform.
 */
#include <stdarg.h>

#include "transcript.h"

enum { MOST_FAILURES_SHOWN = 10 };

void die(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    puts("");
    exit(2);
}

static bool read_line(Line *line, FILE *file) {
    line->length = 0;
    do {
        if (line->length + 1 >= line->capacity)
            line->text = grown(line->text, line->capacity = 2 * line->capacity + 256);
        if (!fgets(line->text + line->length, (int)(line->capacity - line->length), file)) return false;
        line->length += strlen(line->text + line->length);
    } while (line->text[line->length - 1] != '\n');
    line->text[--line->length] = '\0';
    return true;
}

/* A transcript is sorted, so the last function is the likeliest. */
static const Function *function_in(const char *line) {
    static size_t index;
    size_t length = strcspn(line, " ");
    for (size_t tried = 0; tried < FUNCTION_COUNT; tried++, index = (index + 1) % FUNCTION_COUNT)
        if (strncmp(FUNCTIONS[index].name, line, length) == 0 && !FUNCTIONS[index].name[length])
            return &FUNCTIONS[index];
    die("the headers do not declare the function of `%.60s`", line);
}

/* Some C libraries forget a handler once they have called it. */
static void ignore_trap(int signal_number) { signal(signal_number, ignore_trap); }

/* Returns what should follow the `=`. */
static const char *answer_to(const char *recorded, const Function *function) {
    static Line answer;
    Arguments arguments = read_question(recorded + strlen(function->name), function);
    answer.length = 0;
    append_answer(&answer, function, arguments.words, invoke(function, arguments.words));
    release(arguments);
    return answer.text;
}

int main(int count, char **arguments) {
    static char buffer[1 << 16];
    if (count != 2) die("usage: replay TRANSCRIPT");
    FILE *file = fopen(arguments[1], "rb");
    if (!file) die("cannot open %s", arguments[1]);
    setvbuf(file, buffer, _IOFBF, sizeof buffer);
    signal(SIGFPE, ignore_trap);

    long passed = 0, failed = 0;
    for (Line line = {0}; read_line(&line, file);) {
        char *equals = strchr(line.text, '=');
        if (!equals) die("%s:%ld: there is no answer", arguments[1], passed + failed + 1);
        const Function *function = function_in(line.text);
        const char *answer = answer_to(line.text, function);
        saturate_length(equals + 1, function);
        if (strcmp(answer, equals + 1) == 0) passed++;
        else if (failed++ < MOST_FAILURES_SHOWN)
            printf("%s:%ld: %.300s\n    here:%.300s\n", arguments[1], passed + failed, line.text, answer);
    }
    printf("%ld passed, %ld failed\n", passed, failed);
    return failed > 0 || passed == 0;
}
