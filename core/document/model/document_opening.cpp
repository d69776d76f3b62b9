#include "core/document/model/message_document.h"

#include <algorithm>

namespace ems::ui {

namespace {

/// By its keys, since a download may have been renamed; by its name only if it is no message.
bool isLesson(const LoadResult& loaded, const QString& path) {
    if (path.isEmpty() || !std::holds_alternative<std::monostate>(loaded.contents))
        return false;
    return path.endsWith(u".lesson.json", Qt::CaseInsensitive) ||
           std::ranges::count(loaded.problems, problem::kLessonNotMessage.id, &Problem::id) > 0;
}

}  // namespace

bool MessageDocument::load(const Message& message, const QString& title) {
    ++m_openRequest;
    Q_EMIT readingEnded();
    return replaceWith({.contents = message}, {.title = title});
}

bool MessageDocument::loadPdus(std::shared_ptr<const PduSequence> pdus, const QString& title) {
    ++m_openRequest;
    Q_EMIT readingEnded();
    return replaceWith({.contents = makeSnapshot(std::move(pdus))}, {.title = title});
}

void MessageDocument::open(const LoadSource& source, const Problems& notes) {
    const int request = ++m_openRequest;
    const auto read = [source, progress = m_prompts.showProgress(source.title)]() -> Result<LoadResult> {
        return source.loader(source.options, progress);
    };
    editInBackground(read, [this, source, notes, request](Result<LoadResult> outcome) {
        if (request != m_openRequest)
            return;
        Q_EMIT readingEnded();
        LoadResult loaded = outcome ? std::move(*outcome) : LoadResult{.problems = {outcome.error()}};
        if (isLesson(loaded, source.path)) {
            Q_EMIT problemsReported(notes);
            Q_EMIT lessonChosen(source.path);
            return;
        }
        if (!loaded.outsideFiles.isEmpty() && m_prompts.askToEmbed(source.title, loaded.outsideFiles))
            return open({loaded.withOutsideFiles, source.path, source.title, source.options}, notes);
        append(loaded.problems, notes);
        replaceWith(std::move(loaded), source);
    });
}

bool MessageDocument::replaceWith(LoadResult loaded, const LoadSource& source) {
    const auto* message = std::get_if<Message>(&loaded.contents);
    const auto* opened = std::get_if<SnapshotPtr>(&loaded.contents);
    if (!message && !opened) {
        if (loaded.wasLog)
            m_lastLogSource = source;
        Q_EMIT problemsReported(loaded.problems);
        return false;
    }
    if (!maybeSave())
        return false;
    if (message)
        reset(*message);
    else
        reset(*opened);
    if (opened && !loaded.log) {
        // The notice omits their locations, which the problem list shows.
        for (const Problem& problem : (*opened)->problems)
            loaded.problems.push_back(Problem(problem).at({}));
        append(loaded.problems, ambiguousDecodingNote(**opened));
    }
    ++m_logRequest;
    m_source = source;
    m_lastLogSource = loaded.wasLog ? std::optional(source) : std::nullopt;
    m_log = std::move(loaded.log);
    m_indexInLog = 0;
    Q_EMIT sourceChanged();
    if (!source.path.isEmpty())
        Q_EMIT fileUsed(source.path);
    // PDUs are not a document: saving asks for a name, and never writes over them.
    setFile({message ? source.path : QString(), loaded.fingerprint}, source.title);
    Q_EMIT problemsReported(loaded.problems);
    return true;
}

void MessageDocument::openFromLog(std::size_t message) {
    const int request = ++m_logRequest;
    m_followsLog = m_log && message == m_log->lastMessage();
    if (message == m_indexInLog)
        return;
    const auto read = [log = m_log, message,
                       logOptions = m_source.options.decodeOptions]() -> Result<SnapshotPtr> {
        return openMessage(*log, message, logOptions);
    };
    editInBackground(read, [this, message, request](const Result<SnapshotPtr>& opened) {
        if (request != m_logRequest)
            return;
        if (!opened) {
            Q_EMIT problemsReported({opened.error()});
        } else if (maybeSave()) {
            showFromLog(message, *opened);
        }
        Q_EMIT logMessageChosen();
    });
}

void MessageDocument::showFromLog(std::size_t message, const SnapshotPtr& opened) {
    m_indexInLog = message;
    reset(opened);
    setFile({}, m_source.title);
    Problems notes = ambiguousDecodingNote(*opened);
    append(notes, notesOnOpened(*m_log, message, *opened));
    Q_EMIT problemsReported(notes);
}

void MessageDocument::decodeAs(const DecodeOptions& decodeOptions) {
    const SnapshotPtr shown = upToDateSnapshot();
    PduSequence pdus = toPduSequence(*shown);
    for (EditablePdu& pdu : pdus)
        pdu.decodeOptions = decodeOptions;
    if (shown->plan || shown->beforeManualEdits)
        return applyManualEdit(std::move(pdus));
    if (pdus.empty())
        return;
    reset(makeSnapshot(std::make_shared<const PduSequence>(std::move(pdus))));
    Q_EMIT problemsReported({});
}

void MessageDocument::setPendingEdit(std::function<std::optional<PendingEdit>()> fetch) {
    m_pendingEdit = std::move(fetch);
    Q_EMIT pendingEditChanged();
}

std::optional<UnsavedWork> MessageDocument::unsavedWork() const {
    auto pending = m_pendingEdit ? m_pendingEdit() : std::nullopt;
    if (!pending && !isModified())
        return std::nullopt;
    return UnsavedWork{.file = m_file,
                       .title = m_title,
                       .message = message(),
                       .messageEdited = isMessageModified(),
                       .pending = std::move(pending),
                       .openedPdus = m_override.active ? m_override.original->pdus : nullptr,
                       .editedPdus = editedPdus()};
}

bool MessageDocument::isEmpty() const {
    return !unsavedWork() && !m_override.active && message() == Message{};
}

bool MessageDocument::restore(const UnsavedWork& work) {
    if (!isEmpty() || m_suspensions > 0)
        return false;
    if (work.openedPdus)
        reset(makeSnapshot(work.openedPdus));
    else
        reset(work.message);
    m_text.setModified(work.messageEdited);
    setFile(work.file, work.title);
    if (work.editedPdus)
        applyManualEdit(*work.editedPdus);
    if (work.pending) {
        QTextCursor cursor = cursorOver(m_text, work.pending->range);
        insertContent(cursor, work.pending->content);
        Q_EMIT caretRequested(cursor.position());
    }
    return true;
}

}  // namespace ems::ui
