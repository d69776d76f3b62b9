#include "core/io/files/proof/proof.h"

#include "core/analysis/handsets/handset_simulation.h"
#include "core/base/bytes/overloaded.h"
#include "core/base/text/strings.h"
#include "core/content/melody/imelody.h"
#include "core/media/render/card_painter.h"
#include "core/media/render/display.h"
#include "core/platform/translation/language.h"

#include <QHash>
#include <QPainter>

#include <algorithm>

namespace ems {

namespace {

/// A screen that is no model's grows with the message, between these heights.
constexpr int kLeastProofScreenRows = 120;
constexpr int kMostProofScreenRows = 260;

constexpr ProblemKind kProofShortened{
    "proof-shortened", Severity::Warning, "",
    say("Proof", "The message is %1 pixels tall on the screen, and only the first %2 are drawn.")};

QString withoutControls(const QString& line) {
    return QString::fromStdString(withVisibleControls(line.toStdString()));
}

/// A link stands as its title. Empty lines are left out.
QStringList textLinesOf(const Content& content) {
    QString text;
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item))
            text += QString::fromStdU16String(run->text);
        else if (const auto* link = mediaIf<Link>(item))
            text += QString::fromStdU16String(plainText(link->title));
    }
    QStringList lines = text.replace(u'\r', u'\n').replace(u'\f', u'\n').split(u'\n');
    for (QString& line : lines)
        line = line.trimmed();
    lines.removeAll(QString());
    return lines;
}

/// Each name once, with how often it occurs.
QStringList objectLinesOf(const Content& content) {
    QStringList names;
    QHash<QString, int> counts;
    for (const PlacedObject& placed : objectsOf(content))
        if (const QString name = proofNameOf(placed.object->media); ++counts[name] == 1)
            names << name;
    for (QString& name : names)
        if (const int count = counts[name]; count > 1)
            name = QStringLiteral("%1 × %2").arg(QString::number(count), name);
    return names;
}

QStringList lossLinesOf(const Problems& losses) {
    QStringList lines;
    for (const Problem& loss : losses)
        lines << translated(loss.cause);
    lines.removeDuplicates();
    return lines;
}

std::vector<ProofSection> sectionsOf(const DecodedMessage& shown, const Problems& losses) {
    std::vector<ProofSection> sections{
        {translated(say("Proof", "Lost on this handset")), lossLinesOf(losses), true},
        {translated(say("Proof", "On arrival")), noticeFor(shown).split(u'\n', Qt::SkipEmptyParts)},
        {translated(say("Proof", "Text")), textLinesOf(shown.message.content)},
        {translated(say("Proof", "Included")), objectLinesOf(shown.message.content)}};
    std::erase_if(sections, [](const ProofSection& section) { return section.lines.isEmpty(); });
    for (ProofSection& section : sections)
        std::ranges::transform(section.lines, section.lines.begin(), withoutControls);
    return sections;
}

QString proofSummaryOf(const DecodedMessage& decoded, const TargetProfile* target) {
    const bool pages = decoded.readable() && decoded.parts.front().paging;
    const QString count =
        translated((pages ? sayN("Report", "A broadcast of %n page(s)")
                          : sayN("Report", "A message of %n segment(s)"))(decoded.totalParts));
    return target ? QStringLiteral("%1 · %2").arg(translated(target->title), count) : count;
}

}  // namespace

QImage Proof::render(const QRect& area, int zoom, qint64 timeMs) const {
    QImage image(area.size() * zoom, QImage::Format_RGB32);
    QPainter painter(&image);
    painter.scale(zoom, zoom);
    painter.translate(-area.topLeft());
    paintOnDisplay(painter, layout, area, {timeMs}, display);
    return image;
}

QRect Proof::areaOf(const PlacedObject& placed) const {
    return layout.boxAt(placed.position).toAlignedRect() & QRect(0, 0, layout.width(), rows);
}

Proof makeProof(std::shared_ptr<const DecodedMessage> decoded, const TargetProfile* target,
                const QString& title, Problems& notes) {
    Proof proof{
        .title = title.isEmpty() ? translated(say("Proof", "Message")) : withoutControls(title),
        .summary = proofSummaryOf(*decoded, target),
        .caveat = translated(
            say("Proof", "This is a simulation. Real handsets have their own fonts, smileys and sounds.")),
        .shown = std::move(decoded)};
    const Handset* handset = target && target->handset ? &*target->handset : nullptr;
    Problems losses;
    if (handset && proof.shown->readable()) {
        HandsetSimulation simulation = simulateHandset(*handset, *proof.shown);
        proof.shown = std::make_shared<const DecodedMessage>(std::move(simulation.shown));
        losses = std::move(simulation.losses);
        append(notes, losses);
    }
    const Content& content = proof.shown->message.content;
    proof.text = textLinesOf(content).join(u' ');
    proof.sections = sectionsOf(*proof.shown, losses);
    proof.layout = {proof.shown, handset ? handset->screen.value.width : ScreenLayout::widthFor(content)};
    const int height = proof.layout.height();
    proof.display = handset ? handset->display.value : DisplayColorDepth::Rgb888;
    proof.screenRows = handset ? handset->screen.value.height
                               : std::clamp(height, kLeastProofScreenRows, kMostProofScreenRows);
    proof.rows = std::clamp(height, proof.screenRows, Proof::kMaxRows);
    if (height > Proof::kMaxRows) {
        notes.push_back(kProofShortened(height, Proof::kMaxRows));
        proof.caveat.prepend(translated(notes.back().cause) + u' ');
    }
    return proof;
}

QString proofNameOf(const Media& media) {
    const auto kindName = [&media] {
        const QString kind = translated(kindOf(media));
        return kind.left(1).toUpper() + kind.mid(1);
    };
    return std::visit(
        Overloaded{[&](const OneOf<VCard, VCalendar> auto&) {
                       const CardText card = cardTextOf(media);
                       return QStringLiteral("%1: %2").arg(
                           kindName(), (QStringList{card.title} + card.details).join(u" · "));
                   },
                   [&](const Melody& sound) {
                       const auto tune = melody::readIMelody(sound.imelody);
                       return tune && !tune->name.empty()
                                  ? QStringLiteral("%1: %2").arg(kindName(),
                                                                 QString::fromStdString(tune->name))
                                  : kindName();
                   },
                   [&](const OneOf<Midi, Drawing, OpaqueObject, BinaryData, SegmentCut> auto&) {
                       return kindName();
                   },
                   [&](const OneOf<Picture, Animation, PredefinedSound, PredefinedAnimation, Link> auto&) {
                       return translated(describe(media));
                   }},
        media);
}

}  // namespace ems
