#include "core/media/adapt/candidates/candidate.h"
#include "core/media/adapt/candidates/image_master.h"
#include "core/media/imaging/fit.h"
#include "core/media/imaging/image.h"
#include "core/media/imaging/timing.h"
#include "core/media/render/screen_layout.h"

#include <algorithm>
#include <cmath>

namespace ems {

namespace {

using imaging::longerSideOf;

constexpr int kSmallestSide = 8;

// What is left of a picture's quality after each kind of loss.
constexpr double kWithoutHue = 0.8;
constexpr double kWithoutTones = 0.62;
constexpr double kWithFewFrames = 0.9;
constexpr double kWithoutMotion = 0.72;
constexpr double kInWrongStyle = 0.6;  ///< Flat artwork dithered, or a photo as line art.

Depth depthOfMaster(const Media& media) {
    return framesOf(media).empty() ? Depth::Color : framesOf(media).front().depth();
}

Bitmap centeredIn(const Bitmap& bitmap, int width, int height) {
    return bitmap.cropped((bitmap.width() - width) / 2, (bitmap.height() - height) / 2, width, height);
}

class PictureDeriver {
public:
    PictureDeriver(CandidateList& list, const ImageMaster& image)
        : m_list(list), m_image(image), m_target(list.target()), m_depth(depthOfMaster(list.master().media)) {
    }

    void run() {
        const auto frames = framesOf(m_list.master().media);
        if (m_target.profile().extendedObjects && !frames.empty())
            addInOwnColors({frames.front().width(), frames.front().height()},
                           static_cast<int>(frames.size()));
        addStills(AdaptMethod::LineArt);
        addStills(AdaptMethod::Dithered);
        if (m_image.moves() && m_target.takesAnimations())
            for (const int side : {16, 8})
                addFourFrames(side);
    }

private:
    double qualityAt(double scale) const {
        return scale >= 1 ? std::pow(scale, 0.2) : std::pow(scale, m_image.isPixelArt() ? 1.3 : 0.5);
    }

    double scaleOfFigure(QSize size) const {
        const QSizeF whole = m_image.figureSize();
        return longerSideOf(size) / std::max(whole.width(), whole.height());
    }

    double qualityInMono(AdaptMethod method) const {
        const bool suits = (method == AdaptMethod::LineArt) == m_image.isFlat();
        return (m_depth == Depth::Mono ? 0.9 : kWithoutTones) * (suits ? 1 : kInWrongStyle);
    }

    Bitmap inMono(AdaptMethod method, std::size_t frame, QSize size) const {
        return method == AdaptMethod::LineArt ? m_image.lineArt(frame, size) : m_image.dithered(frame, size);
    }

    /// Below this, a picture is a smudge and better left out. Lettering needs height, however long it is.
    static int smallestSideOf(QSize whole) {
        constexpr int kLegibleSide = 10;
        constexpr int kLongEnough = 40;
        const int longer = longerSideOf(whole);
        const int legible = kLegibleSide * longer / std::min(whole.width(), whole.height());
        return std::min({longer, legible, kLongEnough});
    }

    /// From the largest that the target holds, in steps of about a quarter of the area. A photo with a larger
    /// original may grow, since dithering needs room.
    std::vector<QSize> monoSizes(AdaptMethod method) const {
        const QSize whole = m_image.figureSize().toSize().expandedTo({1, 1});
        const bool grows = method == AdaptMethod::Dithered && !m_image.isFlat() && m_depth != Depth::Mono &&
                           currentOriginalOf(m_list.master());
        const int step = m_target.isNokia() ? 16 : 8;
        std::vector<QSize> sizes;
        for (int side = longerSideOf(whole) * (grows ? 2 : 1); side >= smallestSideOf(whole); --side) {
            const QSize size = imaging::withLongerSide(whole, side);
            if (m_target.holdsPicture(size)) {
                sizes.push_back(size);
                side -= side / step;
            }
        }
        return sizes;
    }

    void addStills(AdaptMethod method) {
        const bool inOctets = !m_target.isNokia() && !m_target.profile().extendedObjects;
        for (const QSize size : monoSizes(method)) {
            // Basic EMS counts width in eights.
            const int width = inOctets ? (size.width() + 7) / 8 * 8 : size.width();
            m_list.add(method,
                       Picture{centeredIn(inMono(method, m_image.bestFrame(), size), width, size.height())},
                       qualityInMono(method) * qualityAt(scaleOfFigure(size)) *
                           (m_image.moves() ? kWithoutMotion : 1));
        }
    }

    void addFourFrames(int side) {
        const AdaptMethod method = m_image.isFlat() ? AdaptMethod::LineArt : AdaptMethod::Dithered;
        const QSize whole = m_image.figureSize().toSize().expandedTo({1, 1});
        const QSize size = imaging::withLongerSide(whole, std::min(side, longerSideOf(whole)));
        Problems ignored;
        Animation animation;
        for (const std::size_t frame :
             imaging::scheduleFrames(m_image.source(), kBasicAnimationFrames, ignored).frames)
            animation.frames.push_back(centeredIn(inMono(method, frame, size), side, side));
        m_list.add(AdaptMethod::FourFrames, std::move(animation),
                   qualityInMono(method) * qualityAt(scaleOfFigure(size)) * kWithFewFrames);
    }

    void addInOwnColors(QSize whole, int frames) {
        for (const Depth depth : {Depth::Color, Depth::Gray, Depth::Mono}) {
            if (depth > m_depth || (depth == Depth::Mono && m_depth != depth))
                continue;
            const double quality = 0.97 * (depth == m_depth ? 1 : kWithoutHue);
            addSizes(AdaptMethod::Reduced, whole, depth, frames, quality);
            if (frames > int{kBasicAnimationFrames})
                addSizes(AdaptMethod::Reduced, whole, depth, kBasicAnimationFrames, quality * kWithFewFrames);
            if (frames > 1)
                addSizes(AdaptMethod::Still, whole, depth, 1, quality * kWithoutMotion);
        }
    }

    /// From the smallest up, until one is too large to be of use.
    void addSizes(AdaptMethod method, QSize whole, Depth depth, int frames, double quality) {
        std::vector<int> sides;
        for (int side = longerSideOf(whole); side >= kSmallestSide; side = side * 5 / 6)
            sides.insert(sides.begin(), side);
        const imaging::SourceImage source = method == AdaptMethod::Still ? m_image.still() : m_image.source();
        imaging::ImageSettings settings = m_image.settings();
        settings.depth = depth;
        settings.frames = frames;
        for (const int side : sides) {
            const QSize size = imaging::withLongerSide(whole, side);
            settings.width = size.width();
            settings.height = size.height();
            Problems ignored;
            auto media = imaging::convert(source, settings, ignored);
            if (!media ||
                !m_list.add(method, std::move(*media), quality * qualityAt(1.0 * side / longerSideOf(whole))))
                return;
        }
    }

    CandidateList& m_list;
    const ImageMaster& m_image;
    const AdaptTarget& m_target;
    Depth m_depth;
};

}  // namespace

void addPictureCandidates(CandidateList& list) {
    const Media& media = list.master().media;
    const bool needless = std::holds_alternative<PredefinedAnimation>(media) && list.target().presents(media);
    if (const auto image =
            list.target().takesPictures() && !needless ? ImageMaster::of(list.master()) : std::nullopt)
        PictureDeriver(list, *image).run();
}

std::optional<Media> fitPicture(const Object& master, AdaptMethod method, const AdaptTarget& target,
                                int octets, const std::function<bool()>& isCancelled) {
    const auto image = ImageMaster::of(master);
    if (!image || image->isPixelArt())
        return std::nullopt;
    // The search counts in segments, so the room is divided into parts of about that size.
    const int parts = (octets + kOctetsPerSegment - 1) / kOctetsPerSegment;
    const auto count = [&](const Media& media) {
        return target.octetsFor({target.objectWith(media, master)}).transform([&](int taken) {
            return (taken * parts + octets - 1) / octets;
        });
    };
    const Bitmap& shown = framesOf(master.media).front();
    imaging::ImageSettings given = image->settings();
    if (shown.depth() != Depth::Color)
        given.depth = shown.depth();
    const imaging::SourceImage source = method == AdaptMethod::Still ? image->still() : image->source();
    const auto settings =
        imaging::fitToSegments(source, given,
                               {.segments = parts,
                                .count = count,
                                .screenWidth = std::min(shown.width(), screenWidthOf(target.profile())),
                                .isCancelled = isCancelled});
    Problems ignored;
    auto media = settings ? imaging::convert(source, *settings, ignored) : fail(settings.error());
    return media ? std::optional(std::move(*media)) : std::nullopt;
}

}  // namespace ems
