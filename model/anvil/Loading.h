#pragma once

#include "model/anvil/Document.h"
#include "model/anvil/Record.h"

namespace rigsmith::anvil {

/// A toolkit XML file of any class.
Result<Document> parseDocument(const QByteArray& bytes);
Result<Document> loadDocument(const QString& path, const Progress& progress = {});

/// Refuses what is no skeleton, and says what it is. A skeleton with damaged contents is accepted.
Result<Document> requireSkeleton(Document document);
Result<Document> parseSkeleton(const QByteArray& bytes);
Result<Document> loadSkeleton(const QString& path);

/// Whether the first few lines of a file hold `className`: a quick way through a folder of exports.
bool startMentions(const QString& path, std::string_view className);

/// A new file that holds `root`, laid out and encoded as the toolkit does it.
Result<Document> makeDocument(const Record& root, Dialect dialect, std::string_view toolVersion = {});

/// The value of `name` in the file's `<?info ?>` instruction; empty if there is none.
std::string toolkitInfo(const xml::Document& xml, std::string_view name);

} // namespace rigsmith::anvil
