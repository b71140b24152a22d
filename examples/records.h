/* Reads call records as people and spreadsheets save them: with commas, semicolons or tabs, any line ends, quotes,
 * blanks, # comments, and perhaps a header row that names the columns. What it cannot read ends the program with a
 * message. There is no decimal arithmetic here. */

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NUMBER, ZONE, SECONDS, WANTED, MOST_FIELDS = 64 };

struct records {
    const char *path;
    FILE *file;
    long line, count;
    int columns[WANTED], width;
    char text[4096], separator;
    /* Of the last record. The zone is in lower case, and the seconds have a decimal point. */
    char *number, *zone, *seconds;
};

static void refuse(const struct records *in, const char *cause, const char *value) {
    fprintf(stderr, *value ? "%s:%ld: %s: %s\n" : "%s:%ld: %s%s\n", in->path, in->line, cause, value);
    exit(EXIT_FAILURE);
}

static void open_records(struct records *in, const char *path) {
    static const struct records start = {NULL, NULL, 0, 0, {NUMBER, ZONE, SECONDS}, WANTED, "", 0, NULL, NULL, NULL};
    *in = start;
    in->path = path;
    in->file = fopen(path, "rb");
    if (!in->file) perror(path), exit(EXIT_FAILURE);
}

/* Returns the next line without its end or a byte order mark, or NULL after the last. */
static char *read_line(struct records *in) {
    size_t length = 0;
    int byte;
    in->line++;
    while ((byte = getc(in->file)) != EOF && byte != '\n' && byte != '\r') {
        if (byte == '\0') refuse(in, "a NUL byte, as in UTF-16 or a workbook: save the file as CSV in UTF-8", "");
        if (length == sizeof in->text - 1) refuse(in, "the line is too long", "");
        in->text[length++] = (char)byte;
    }
    if (ferror(in->file)) refuse(in, "cannot read the file", strerror(errno));
    if (byte == EOF && length == 0) return NULL;
    if (byte == '\r' && (byte = getc(in->file)) != '\n') ungetc(byte, in->file);
    in->text[length] = '\0';
    return in->text + (strncmp(in->text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0);
}

static char *trimmed(char *text) {
    char *end = text + strlen(text);
    while (end > text && isspace((unsigned char)end[-1])) *--end = '\0';
    return text + strspn(text, " \t");
}

static char *lowered(char *text) {
    char *letter;
    for (letter = text; *letter; letter++) *letter = (char)tolower((unsigned char)*letter);
    return text;
}

/* Splits a line in place at the first kind of separator that it has. Returns the count, less any empty fields at the
 * end. */
static int split(struct records *in, char *line, char **fields, int *is_quote_open) {
    char *end = line, *start = line;
    int count = 0;
    for (in->separator = 0, *is_quote_open = 0;; line++) {
        const char byte = *line;
        if (!*is_quote_open && !in->separator && byte && strchr(",;\t", byte)) in->separator = byte;
        if (byte == '"' && !(*is_quote_open && line[1] == '"' && line++)) {
            *is_quote_open = !*is_quote_open;
        } else if (byte && (*is_quote_open || byte != in->separator)) {
            *end++ = byte;
        } else {
            *end++ = '\0';
            if (count < MOST_FIELDS) fields[count++] = trimmed(start);
            else if (*trimmed(start)) refuse(in, "too many columns", "");
            start = end;
            if (!byte) break;
        }
    }
    while (count > 0 && !*fields[count - 1]) count--;
    return count;
}

/* If the fields name the three columns, takes their order from them. */
static int take_header(struct records *in, char **fields, int count) {
    static const char *const names[WANTED] = {"number", "zone", "second"};
    int columns[WANTED], name;
    for (name = 0; name < WANTED; name++) {
        for (columns[name] = 0; columns[name] < count; columns[name]++)
            if (strstr(lowered(fields[columns[name]]), names[name])) break;
        if (columns[name] == count || (name > 0 && columns[name] == columns[name - 1])) return 0;
    }
    memcpy(in->columns, columns, sizeof columns);
    in->width = count;
    return 1;
}

/* A spreadsheet's error, such as #N/A or #REF!, is no comment. */
static int is_comment(const char *first) {
    return (first[0] == '#' && !(isupper((unsigned char)first[1]) && strpbrk(first, "/!?") && !strchr(first, ' '))) ||
           strncmp(first, "sep=", 4) == 0;
}

/* Where commas do not separate the fields, one may be a decimal comma, and either mark may group thousands. */
static char *with_point(const struct records *in, char *seconds) {
    char *mark = seconds + strspn(seconds, "0123456789");
    if (in->separator == ',' || (*mark != ',' && *mark != '.') || strpbrk(mark + 1, ",.")) return seconds;
    if (mark - seconds <= 3 && *seconds > '0' && strspn(mark + 1, "0123456789") == 3 && !mark[4])
        refuse(in, "either thousands or a fraction; write it without grouping, or with one more decimal", seconds);
    *mark = '.';
    return seconds;
}

/* Returns 0 after the last record, and closes the file. */
static int next_record(struct records *in) {
    char *line, *fields[MOST_FIELDS];
    while ((line = read_line(in)) != NULL) {
        const int has_digit = strpbrk(line, "0123456789") != NULL;
        int is_quote_open, count = split(in, line, fields, &is_quote_open), wanted;
        const int is_ignored = count == 0 || is_comment(fields[0]);
        if ((in->count == 0 && (is_ignored || !has_digit) && take_header(in, fields, count)) || is_ignored) continue;
        if (in->count == 0 && !has_digit) refuse(in, "a header row must name the columns Number, Zone and Seconds", "");
        if (is_quote_open) refuse(in, "a quote is not closed on this line", "");
        for (wanted = 0; wanted < WANTED; wanted++)
            if (in->columns[wanted] >= count) refuse(in, "expected NUMBER,ZONE,SECONDS, but a field is missing", "");
        if (count > in->width) refuse(in, "expected NUMBER,ZONE,SECONDS, but there is more", fields[in->width]);
        in->number = fields[in->columns[NUMBER]];
        in->zone = lowered(fields[in->columns[ZONE]]);
        in->seconds = with_point(in, fields[in->columns[SECONDS]]);
        in->count++;
        return 1;
    }
    if (in->count == 0) refuse(in, "the file has no call records", "");
    fclose(in->file);
    return 0;
}
