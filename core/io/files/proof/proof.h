#pragma once

#include "core/media/render/screen_layout.h"

#include <QImage>
#include <QStringList>

namespace ems {

struct ProofSection {
    QString heading;
    QStringList lines;  ///< Plain text.
    bool isWarning = false;
};

/// What a client is shown of a message, in a browser or on paper. Lengths are in the handset's pixels, and
/// texts in the user's language.
struct Proof {
    /// The most of a message that is drawn. 255 segments of running text take about 15,000 rows.
    static constexpr int kMaxRows = 20'000;

    QString title;
    QString summary;  ///< The handset, and the number of segments.
    QString text;     ///< The words of the message, for those who cannot see the picture.
    std::vector<ProofSection> sections;
    QString caveat;

    std::shared_ptr<const DecodedMessage> shown;
    ScreenLayout layout;
    DisplayColorDepth display = DisplayColorDepth::Rgb888;
    int screenRows = 0;  ///< What the handset shows at once.
    int rows = 0;        ///< All that is drawn, and at least a screenful.

    QImage render(const QRect& area, int zoom, qint64 timeMs = 0) const;

    /// The box of an object in whole pixels. Empty if it is not drawn.
    QRect areaOf(const PlacedObject& placed) const;
};

/// On the screen of `target` if that is a handset model, whose losses are then added to `notes`.
Proof makeProof(std::shared_ptr<const DecodedMessage> decoded, const TargetProfile* target,
                const QString& title, Problems& notes);

/// In a client's words: "Melody", without its octets.
QString proofNameOf(const Media& media);

}  // namespace ems
