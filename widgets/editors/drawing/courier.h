#pragma once

#include "widgets/editors/drawing/document.h"
#include "widgets/editors/kit/cost.h"

#include <atomic>

namespace ems::ui::sketch {

/// Works out, off the UI thread, how each state of the document will arrive.
class Courier : public QObject {
    Q_OBJECT

public:
    /// `given` is the stream that the document was read from, if there was one.
    Courier(Document& document, Bytes given, CostFunction cost, QObject* parent = nullptr);
    ~Courier() override;

    /// The last that was worked out, or why it could not be written.
    const Result<svg::Fitted>& arrival() const { return m_last.fitted; }
    /// Whether that is of the document as it is now, with no fitting under way.
    bool isCurrent() const { return m_job.isCurrent() && m_fitJob.isCurrent(); }
    bool isFitting() const { return !m_fitJob.isCurrent(); }

    /// `drawing`, with each element that is unchanged since the last arrival as it arrived. So a drag or an
    /// edit does not make all the rest jump to where it lay before rounding.
    wvg::Drawing foreseen(const wvg::Drawing& drawing) const;

    /// Sets the most detail that takes no more segments. An edit meanwhile calls it off.
    void fitTo(int segments);

Q_SIGNALS:
    void arrived();
    void remarked(const QString& text);

private:
    struct Delivery {
        wvg::Drawing source;
        Result<svg::Fitted> fitted;
    };

    void send();
    void takeFit(const Result<Detail>& detail);

    Document& m_document;
    Bytes m_given;
    CostFunction m_cost;
    Delivery m_last;
    std::shared_ptr<std::atomic_bool> m_fitAbandoned = std::make_shared<std::atomic_bool>();
    LatestJob<Delivery> m_job;
    LatestJob<Result<Detail>> m_fitJob;
};

}  // namespace ems::ui::sketch
