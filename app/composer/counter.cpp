#include "app/composer/counter.h"

#include "core/base/bytes/limits.h"
#include "core/platform/translation/language.h"

#include <QStringList>

#include <utility>

namespace ems::ui {

namespace {

Phrase describePartCount(const MessageSnapshot& snapshot) {
    const DecodedMessage& decoded = *snapshot.decoded;
    const std::size_t count = decoded.parts.size();
    const PduType type = decoded.parts.front().type;
    if (type == PduType::Ussd)
        return say("Counter", "USSD string")();
    if (type == PduType::Broadcast)
        return decoded.gaps.empty() ? sayN("Counter", "%n page(s)")(count)
                                    : sayN("Counter", "%1 of %n page(s)")(decoded.totalParts, count);
    if (const Message* master = snapshot.master.get();
        master && (master->options.budget ||
                   (master->options.adapt && std::cmp_less(segmentBudgetOf(*master), limits::kSegments))))
        return sayN("Counter", "%1 of at most %n segment(s)")(segmentBudgetOf(*master), count);
    return decoded.gaps.empty() ? sayN("Counter", "%n segment(s)")(count)
                                : sayN("Counter", "%1 of %n segment(s)")(decoded.totalParts, count);
}

}  // namespace

QString counterText(const MessageSnapshot& snapshot) {
    const DecodedMessage& decoded = *snapshot.decoded;
    if (decoded.parts.empty())
        return translated(say("Counter", "Cannot be sent"));
    const Phrase status = snapshot.plan
                              ? sayN("Counter", "%n character(s) left")(snapshot.plan->charactersLeft)
                          : snapshot.beforeManualEdits ? say("Counter", "edited by hand")()
                                                       : say("Counter", "shown as received")();
    return QStringList{translated(describePartCount(snapshot)), translated(nameOf(decoded.alphabet)),
                       translated(status)}
        .join(QStringLiteral(" · "));
}

}  // namespace ems::ui
