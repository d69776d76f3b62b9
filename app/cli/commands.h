#pragma once

#include "app/cli/invocation.h"

/// The commands of emsc (docs/command-line.md). Each declares its options, parses them and does its job.
namespace ems::cli {

Exit encode(Invocation& call, const QString& summary);
Exit decode(Invocation& call, const QString& summary);
Exit inspect(Invocation& call, const QString& summary);
Exit check(Invocation& call, const QString& summary);
Exit simulateJourney(Invocation& call, const QString& summary);
Exit listProfiles(Invocation& call, const QString& summary);
Exit send(Invocation& call, const QString& summary);
Exit render(Invocation& call, const QString& summary);
Exit convert(Invocation& call, const QString& summary);

}  // namespace ems::cli
