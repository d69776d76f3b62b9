#include "app/cli/whole_input.h"

#include "app/cli/inputs.h"
#include "core/document/storage/input.h"
#include "core/io/logs/log.h"

namespace ems::cli {

std::optional<WholeInput> openWhole(Invocation& invocation, const QString& path, const LogOptions& options) {
    auto input = openStreamed(path, options);
    if (!input) {
        invocation.report(input.error());
        return std::nullopt;
    }
    WholeInput whole{.decodeOptions = options.decodeOptions};
    if (const auto* log = std::get_if<std::unique_ptr<QIODevice>>(&*input)) {
        const LogSink sink{
            [&](RawPdu pdu) { whole.pdus.push_back(std::move(pdu)); },
            [&](const Problem& problem) { invocation.report(withHintOnOptions(problem), path); }};
        if (const auto read = readLog(**log, sink, {}, options); !read)
            sink.problem(read.error());
        return whole;
    }
    whole.plan = planDocument(invocation, std::get<ParsedDocument>(*input), path);
    if (!whole.plan)
        return std::nullopt;
    whole.target = std::get<ParsedDocument>(*input).message.options.profile;
    whole.decodeOptions = whole.plan->decodeOptions;
    for (const Segment& segment : whole.plan->segments)
        whole.pdus.push_back({segment.pdu});
    return whole;
}

}  // namespace ems::cli
