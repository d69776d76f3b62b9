#include "core/sms/planner/packer.h"

#include <algorithm>

namespace ems {

namespace {

class Packer {
public:
    Packer(const Setting& setting, std::size_t most) : m_setting(setting), m_most(most) {}

    std::optional<Cuts> run(std::span<const Piece> pieces, std::span<const Cargo> cargo) && {
        while (m_at.piece < pieces.size() || m_at.cargo < cargo.size()) {
            const bool cargoNext = m_at.cargo < cargo.size() && cargo[m_at.cargo].before == m_at.piece;
            if (cargoNext ? add(cargo[m_at.cargo]) : add(pieces[m_at.piece]))
                continue;
            m_cuts.push_back(m_at);
            if (m_cuts.size() >= m_most)
                return std::nullopt;
            m_free = m_setting.freeBits;
            m_hasText = false;
        }
        m_cuts.push_back(m_at);
        return std::move(m_cuts);
    }

private:
    // These add what fits, and say whether that was all.

    bool add(const Piece& piece) {
        const bool follows = piece.isText() ? m_hasText : m_free < m_setting.freeBits;
        const std::size_t elementBits = 8 * (piece.octets - (follows ? piece.shared : 0));
        if (elementBits > m_free)
            return false;
        m_free -= elementBits;
        if (piece.isText()) {
            const std::size_t reached = m_setting.text->reach(m_at.character, piece.end, m_free);
            m_free -= m_setting.text->bits(m_at.character, reached);
            m_at.character = reached;
            m_hasText = true;
            if (reached < piece.end)
                return false;
        }
        ++m_at.piece;
        return true;
    }

    bool add(const Cargo& cargo) {
        if (m_at.octet == 0 && kElementHeadOctets + cargo.head > m_free / 8)
            return false;
        const std::size_t share = std::min(cargo.octets - m_at.octet, m_free / 8 - kElementHeadOctets);
        m_free -= 8 * (kElementHeadOctets + share);
        m_at.octet += share;
        if (m_at.octet < cargo.octets)
            return false;
        ++m_at.cargo;
        m_at.octet = 0;
        return true;
    }

    const Setting& m_setting;
    std::size_t m_most;
    std::size_t m_free = m_setting.freeBits;
    bool m_hasText = false;
    Cut m_at;
    Cuts m_cuts;
};

}  // namespace

std::optional<Cuts> packInOrder(std::span<const Piece> pieces, std::span<const Cargo> cargo,
                                const Setting& setting, std::size_t most) {
    return Packer(setting, most).run(pieces, cargo);
}

std::size_t charactersLeft(const Occupancy& occupancy) {
    return static_cast<std::size_t>(std::max(0, occupancy.freeUnits())) /
           (occupancy.alphabet == Alphabet::Ucs2 ? 2 : 1);
}

}  // namespace ems
