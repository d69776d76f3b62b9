#pragma once

#include "core/base/fields/secret.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

#include <QByteArray>

namespace ems {

/// One page, in UTF-8, with the overview, the preview, the problems, and each segment's octets and fields. It
/// needs no other file and has no script. `plan` is null for PDUs that came from elsewhere. `faulty` are PDUs
/// that came with the message but are not among its parts.
QByteArray htmlReport(const DecodedMessage& decoded, const Plan* plan, ByteSpan previewPng,
                      PasswordDisplay passwords = PasswordDisplay::Masked,
                      std::span<const DecodedPdu> faulty = {});

}  // namespace ems
