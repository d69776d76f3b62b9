#include "core/io/json/problem_json.h"

namespace ems {

json::array toJson(std::span<const Problem> problems) {
    json::array list;
    for (const Problem& problem : problems) {
        const Place& place = problem.place;
        json::object out{{"id", problem.id},
                         {"severity", names::kSeverity(problem.severity)},
                         {"message", toEnglish(problem.cause)}};
        putUnlessDefault(out, "clause", problem.clause);
        putUnlessDefault(out, "key", place.key);
        if (place.line)
            out["line"] = *place.line;
        if (place.position)
            out["position"] = *place.position;
        if (place.segment)
            out["segment"] = *place.segment;
        if (place.bits) {
            out["bit"] = place.bits->bit;
            out["bits"] = place.bits->bits;
        }
        list.push_back(std::move(out));
    }
    return list;
}

}  // namespace ems
