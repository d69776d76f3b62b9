#pragma once

#include "app/cli/invocation.h"

/// The commands of emsc (docs/command-line.md). Each declares its options, parses them and does its job.
namespace ems::cli {

ExitCode encode(Invocation& invocation, const QString& summary);
ExitCode adapt(Invocation& invocation, const QString& summary);
ExitCode mergeRows(Invocation& invocation, const QString& summary);
ExitCode decode(Invocation& invocation, const QString& summary);
ExitCode inspect(Invocation& invocation, const QString& summary);
ExitCode check(Invocation& invocation, const QString& summary);
ExitCode compareInputs(Invocation& invocation, const QString& summary);
ExitCode simulateJourney(Invocation& invocation, const QString& summary);
ExitCode writeTestSet(Invocation& invocation, const QString& summary);
ExitCode listProfiles(Invocation& invocation, const QString& summary);
ExitCode send(Invocation& invocation, const QString& summary);
ExitCode listen(Invocation& invocation, const QString& summary);
ExitCode lesson(Invocation& invocation, const QString& summary);
ExitCode render(Invocation& invocation, const QString& summary);
ExitCode convert(Invocation& invocation, const QString& summary);

}  // namespace ems::cli
