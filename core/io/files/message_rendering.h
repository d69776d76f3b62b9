#pragma once

#include "core/base/fields/secret.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

#include <QStringList>

#include <memory>

namespace ems {

/// Saves a PNG of the message as one model of handset shows it. What is lost there goes to `notes`.
Result<void> saveHandsetScreen(const DecodedMessage& decoded, const Handset& handset, const QString& path,
                               qint64 timeMs, Problems& notes);

/// What a whole message can be rendered as, without the dot.
QStringList renderSuffixes();

/// Saves a message as it looks or sounds, in the format that the file's name asks for. A still picture shows
/// it at `timeMs`. Pictures need a QGuiApplication. With its `plan`, an HTML report also says why each
/// segment ends.
Result<void> saveRenderedMessage(const std::shared_ptr<const DecodedMessage>& decoded, const QString& path,
                                 qint64 timeMs, Problems& notes, const QString& soundFont = {},
                                 const Plan* plan = nullptr,
                                 PasswordDisplay passwords = PasswordDisplay::Masked);

}  // namespace ems
