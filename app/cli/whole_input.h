#pragma once

#include "app/cli/invocation.h"
#include "core/io/logs/log.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"
#include "core/sms/reassembly/reassembler.h"

namespace ems::cli {

/// All PDUs of a file, or those that a document is encoded as.
struct WholeInput {
    std::vector<RawPdu> pdus;
    DecodeOptions decodeOptions;
    std::optional<Plan> plan;               ///< Of a document.
    const TargetProfile* target = nullptr;  ///< Of a document.
};

/// Reports what is wrong with the file. Returns nothing if it cannot be opened or encoded.
std::optional<WholeInput> openWhole(Invocation& invocation, const QString& path, const LogOptions& options);

}  // namespace ems::cli
