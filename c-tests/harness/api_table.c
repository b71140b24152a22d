#include <strings.h>

#include "api.h"

#define NARROW "decSingle decDouble"
#define COMPUTING "decDouble decQuad"
#define FLOATS "decSingle decDouble decQuad"
#define INTERCHANGE "decimal32 decimal64 decimal128"

static const struct {
    const char *families, *names, *signature, *operand_kinds;
} DECLARATIONS[] = {
    {"decContext", "ClearStatus SetStatus SetStatusQuiet", "p:Ci", "status status"},
    {"decContext", "Default", "p:Ci", "status kind"},
    {"decContext", "GetRounding GetStatus", "i:C", "status"},
    {"decContext", "RestoreStatus", "p:Cii", "status status status"},
    {"decContext", "SaveStatus TestStatus", "i:Ci", "status status"},
    {"decContext", "SetRounding", "p:Ci", "status rounding"},
    {"decContext", "SetStatusFromString SetStatusFromStringQuiet", "p:Ct", "status condition"},
    {"decContext", "StatusToString", "s:K", "status"},
    {"decContext", "TestEndian", "i:i", "flag"},
    {"decContext", "TestSavedStatus", "i:ii", "status status"},
    {"decContext", "ZeroStatus", "p:C", "status"},
    {"decNumber", "ClassToString", "s:i", "class"},
    {"decNumber", "FromInt32 FromUInt32", "p:Ni", "integer"},
    {"decNumber", "GetBCD", "p:nB", "number"},
    {"decNumber", "IsNormal IsSubnormal", "i:nc", "number"},
    {"decNumber", "SetBCD", "p:Mbi", "finite digits length"},
    {"decNumber", "ToInt32 ToUInt32", "i:nc", "whole"},
    {"decNumber", "Zero", "p:N", ""},
    {"decPacked", "FromNumber", "p:PiIn", "room number"},
    {"decPacked", "ToNumber", "p:bijN", "packed length scale"},
    {"decNumber " FLOATS, "Version", "v:", ""},
    {INTERCHANGE, "Canonical", "p:Re", "encoding"},
    {INTERCHANGE, "FromNumber", "p:Rnc", "number"},
    {INTERCHANGE, "FromString", "p:Rtc", "text"},
    {INTERCHANGE, "IsCanonical", "i:e", "encoding"},
    {INTERCHANGE, "ToNumber", "p:eN", "encoding"},
    {INTERCHANGE " " FLOATS, "ToString ToEngString", "p:eT", "encoding"},
    {FLOATS, "FromBCD", "p:Ribi", "exponent digits sign"},
    {FLOATS, "FromPacked FromPackedChecked", "p:Rib", "exponent packed"},
    {FLOATS, "GetCoefficient", "i:eB", "encoding"},
    {FLOATS, "GetExponent", "i:e", "encoding"},
    {FLOATS, "Radix", "i:e", "encoding"},
    {FLOATS, "SetCoefficient", "p:Ebi", "encoding digits sign"},
    {FLOATS, "SetExponent", "p:Eci", "encoding exponent"},
    {FLOATS, "Show", "-:et", "encoding text"},
    {FLOATS, "ToBCD", "i:eIB", "encoding"},
    {FLOATS, "ToPacked", "i:eIP", "encoding"},
    {FLOATS, "Zero", "p:R", ""},
    {NARROW, "FromWider", "p:Rwc", "wider"},
    {NARROW, "ToWider", "p:eW", "encoding"},
    {COMPUTING, "Class Digits IsCanonical IsFinite IsInfinite IsInteger IsLogical IsNaN IsNegative", "i:e", "encoding"},
    {COMPUTING, "IsNormal IsPositive IsSignaling IsSignalling IsSigned IsSubnormal IsZero", "i:e", "encoding"},
    {COMPUTING, "FromInt32 FromUInt32", "p:Ri", "integer"},
    {COMPUTING, "ToInt32 ToInt32Exact ToUInt32 ToUInt32Exact", "i:eci", "whole rounding"},
};

static ApiFunction functions[200];
static size_t function_count;

/* Moves past the next word of a list, and returns a lasting copy of it; NULL at the end. */
static char *next_word(const char **list) {
    size_t length = strcspn(*list, " ");
    char *word = length ? strndup(*list, length) : NULL;
    *list += length + ((*list)[length] == ' ');
    return word;
}

static void declare(const char *family, const char *name, const char *signature, const char *operand_kinds) {
    if (function_count == COUNT_OF(functions)) die("too many functions are declared");
    ApiFunction *function = &functions[function_count++];
    *function = (ApiFunction){.signature = signature, .operand_kinds = operand_kinds};
    function->operation = (Operation){.name = strdup(text_of("%s%s", family, name)), .on_number = BY_SIGNATURE};
    for (const char *parameter = signature + 2; *parameter; parameter++)
        function->operation.operand_count += takes_operand(*parameter);
    for (const Format *format = FORMATS; format < FORMATS + FORMAT_COUNT; format++) {
        bool interchange = strcmp(family, format->interchange) == 0;
        if (interchange || strcmp(family, format->type) == 0) function->format = format;
        function->interchange |= interchange;
    }
}

const ApiFunction *api_functions(size_t *count) {
    for (size_t i = 0, rows = function_count ? 0 : COUNT_OF(DECLARATIONS); i < rows; i++) {
        const char *families = DECLARATIONS[i].families;
        for (char *family; (family = next_word(&families)); free(family)) {
            const char *names = DECLARATIONS[i].names;
            for (char *name; (name = next_word(&names)); free(name))
                declare(family, name, DECLARATIONS[i].signature, DECLARATIONS[i].operand_kinds);
        }
    }
    *count = function_count;
    return functions;
}

const Operation *find_api_operation(const char *name) {
    size_t count;
    const ApiFunction *all = api_functions(&count);
    for (size_t i = 0; i < count; i++)
        if (strcasecmp(name, all[i].operation.name) == 0) return &all[i].operation;
    return NULL;
}

static const char *expectation_unmet(char parameter, const Format *format, const Value *value) {
    if (value->kind == NULL_POINTER) return "not null";
    if (strchr("eEw", parameter))
        return value->format == format + (parameter == 'w') ? NULL : "an encoding of its format";
    if (strchr("nM", parameter)) return NULL;
    if (value->kind != TEXT) return "plain text";
    const char *text = value->text;
    if (parameter == 'b')
        return *text == 'x' && is_hex(text + 1) && strlen(text) % 2 ? NULL : "x and pairs of hex digits";
    char *end;
    strtoll(text, &end, 10);
    return parameter == 't' || (end > text && !*end) ? NULL : "an integer";
}

const char *check_api_operands(const Case *test) {
    const ApiFunction *function = api_function_of(test);
    int index = 0;
    for (const char *parameter = function->signature + 2; *parameter; parameter++) {
        if (!takes_operand(*parameter)) continue;
        const char *needed = expectation_unmet(*parameter, function->format, &test->operands[index++]);
        if (needed) return text_of("operand %d of %s must be %s", index, test->operation->name, needed);
    }
    return NULL;
}
