#include "core/io/json/problem_json.h"

#include "core/io/json/names.h"

namespace ems {

void putProblems(JsonWriter& out, std::string_view key, std::span<const Problem> problems) {
    out.putObjects(key, problems, [&out](const Problem& problem) {
        const Place& place = problem.place;
        out.put("id", problem.id);
        out.put("severity", names::kSeverity(problem.severity));
        out.put("message", toEnglish(problem.cause));
        out.putUnlessDefault("clause", problem.clause);
        out.putUnlessDefault("key", place.key);
        out.putIfSet("line", place.line);
        out.putIfSet("column", place.column);
        out.putIfSet("offset", place.offset);
        out.putIfSet("position", place.position);
        out.putIfSet("segment", place.segment);
        if (place.bits) {
            out.put("bit", place.bits->bit);
            out.put("bits", place.bits->bits);
        }
    });
}

}  // namespace ems
