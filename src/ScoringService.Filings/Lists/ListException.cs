using ScoringService.Core.Text;

namespace ScoringService.Filings.Lists;

/// <summary>A table that cannot be read until its sender chooses a column or mends it.</summary>
internal sealed class ListException(Message cause) : MessageException(cause);
