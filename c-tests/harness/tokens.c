#include "tokens.h"

#include <errno.h>

static const char BLANKS[] = " \t";

/* Keeps ASCII, and turns every other character into a byte that only a comment may hold. */
static void narrow_utf16(Lines *lines, bool big_endian) {
    char *out = lines->next;
    for (const char *in = lines->next + 2; in + 1 < lines->end; in += 2)
        *out++ = in[!big_endian] ? '\xff' : in[big_endian];
    lines->end = out;
}

const char *open_lines(Lines *lines, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) return strerror(errno);
    char *bytes = NULL;
    size_t size = 0, capacity = 0;
    while (size == capacity) {
        capacity = 2 * capacity + 65536;
        bytes = resize(bytes, capacity);
        size += fread(bytes + size, 1, capacity - size, file);
    }
    const char *problem = ferror(file) ? strerror(errno) : NULL;
    fclose(file);
    char *text = memcpy(scratch(size + 1), bytes, size);
    text[size] = '\0';
    free(bytes);

    *lines = (Lines){.next = text, .end = text + size};
    if (strncmp(text, "\xef\xbb\xbf", 3) == 0) lines->next += 3;
    else if (strncmp(text, "\xff\xfe", 2) == 0) narrow_utf16(lines, false);
    else if (strncmp(text, "\xfe\xff", 2) == 0) narrow_utf16(lines, true);
    if (has_line(lines) && lines->end[-1] == '\x1a') lines->end--; /* DOS's end of file */
    return problem;
}

/* Removes the quotes in place. Returns what follows the closing one, or NULL if there is none. */
static char *unquote(char *text) {
    char quote = *text, *out = text;
    for (char *in = text + 1; *in; in++) {
        if (*in == quote && *++in != quote) {
            *out = '\0';
            return in;
        }
        *out++ = *in;
    }
    return NULL;
}

static const char *split(Lines *lines, char *rest) {
    while (*(rest += strspn(rest, BLANKS)) && strncmp(rest, "--", 2) != 0) {
        if (lines->token_count == MAX_TOKENS) return "too many tokens";
        Token token = {rest, *rest == '\'' || *rest == '"'};
        if (token.quoted) {
            rest = unquote(rest);
            if (!rest) return "a quote is not closed";
            if (*rest && !strchr(BLANKS, *rest)) return "a closing quote must be followed by a space";
        } else {
            rest += strcspn(rest, BLANKS);
            if (*rest) *rest++ = '\0';
            for (const unsigned char *c = (unsigned char *)token.text; *c; c++)
                if (*c < ' ' || *c > '~') return text_of("the byte 0x%02x is not printable ASCII", *c);
        }
        lines->tokens[lines->token_count++] = token;
    }
    return NULL;
}

const char *read_line(Lines *lines) {
    char *start = lines->next, *end = start;
    while (end < lines->end && *end != '\n' && *end != '\r') end++;
    lines->next = end + (end + 1 < lines->end && end[0] == '\r' && end[1] == '\n' ? 2 : 1);
    lines->line_number++;
    lines->token_count = 0;
    if (memchr(start, '\0', (size_t)(end - start))) {
        lines->next = lines->end;
        return "a NUL byte: save the file as ASCII or UTF-8";
    }
    *end = '\0';
    return split(lines, start);
}
