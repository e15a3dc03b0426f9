#pragma once

#include "model/check/FileRules.h"

#include <unordered_map>

namespace rigsmith::check {

/// Finds the problems of one document. Kept between edits, it looks again only at the bones and constraints
/// that changed.
class Inspector {
public:
    /// Errors first. Changes to the hierarchy count from the first call.
    Problems inspect(const anvil::Document& document) { return inspect(document, false); }
    /// Without comparing global values to local ones, since a draft leaves them behind on purpose.
    Problems inspectDraft(const anvil::Document& document) { return inspect(document, true); }
    /// The long part of inspect, ahead of it. False where it was cancelled.
    bool checkBoneFields(const anvil::Document& document, const Progress& progress = {});

private:
    struct KeptFindings {
        uint64_t revision = 0; ///< The bone's, when they were found.
        FieldFindings found;
    };

    struct Start {
        std::shared_ptr<const anvil::BoneTable> bones;
        int64_t key;
    };

    Problems inspect(const anvil::Document& document, bool isDraft);
    void checkConstraintFields(const anvil::Document& document);
    void checkKeys(const anvil::Document& document, Problems& problems);

    std::unordered_map<BoneId, KeptFindings> m_findings;
    std::unordered_map<size_t, FieldFindings> m_constraintFindings; ///< By fingerprint.
    std::optional<Start> m_first;
};

} // namespace rigsmith::check
