#pragma once

#include "core/base/fields/secret.h"
#include "core/io/files/file_formats.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

namespace ems {

struct RenderJob {
    std::shared_ptr<const DecodedMessage> decoded;
    const Plan* plan = nullptr;  ///< With it, an HTML report also says why each segment ends.
    QString soundFont;
    qint64 timeMs = 0;                 ///< The moment that a still picture shows.
    const Handset* handset = nullptr;  ///< A PNG shows this model's screen, and notes what is lost there.
    PasswordDisplay passwords = PasswordDisplay::Masked;
};

MessageRenderer renderPngFile, renderGifFile, renderWavFile, renderHtmlFile;

/// Saves a message as it looks or sounds, in the format that the file's name asks for. Pictures need a
/// QGuiApplication.
Result<void> saveRenderedMessage(const RenderJob& job, const QString& path, Problems& notes);

}  // namespace ems
