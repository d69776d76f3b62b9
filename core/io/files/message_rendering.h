#pragma once

#include "core/base/fields/secret.h"
#include "core/io/files/file_formats.h"
#include "core/sms/planner/plan.h"
#include "core/sms/reassembly/decoded_message.h"

class QPagedPaintDevice;

namespace ems {

struct RenderJob {
    std::shared_ptr<const DecodedMessage> decoded;
    const Plan* plan = nullptr;  ///< With it, an HTML report also says why each segment ends.
    QString soundFont;
    qint64 timeMs = 0;                     ///< The moment that a still picture shows.
    const TargetProfile* model = nullptr;  ///< Pictures show this handset model, and its losses are noted.
    PasswordDisplay passwords = PasswordDisplay::Masked;
    const TargetProfile* target = nullptr;  ///< The message's own. Without `model`, proofs and PDFs show it.
    QString title;                          ///< Of a proof or a PDF.
    bool proof = false;                     ///< An HTML page or a PDF is for a client, and has no PDUs.
    std::vector<DecodedPdu> faultyPdus;     ///< Those beside the message's parts, for an HTML report.
};

MessageRenderer renderPngFile, renderGifFile, renderWavFile, renderHtmlFile, renderPdfFile;

/// The suffixes that a proof can have.
QStringList proofSuffixes();

/// Prints what renderPdfFile() saves. It takes too long for the UI thread.
Result<void> printMessage(const RenderJob& job, QPagedPaintDevice& device, Problems& notes);

/// Saves a message as it looks or sounds, in the format that the file's name asks for. Pictures need a
/// QGuiApplication.
Result<void> saveRenderedMessage(const RenderJob& job, const QString& path, Problems& notes);

}  // namespace ems
