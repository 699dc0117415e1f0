using ScoringService.Core.Text;

namespace ScoringService.Filings;

/// <summary>What a position's number counts.</summary>
public enum PositionUnit
{
    Row,
    Line,
    Record,

    /// <summary>The column of that year, in one firm's table.</summary>
    Year,
}

/// <summary>Where a record came from. Rows count from 1; a record that is a whole file has none.</summary>
public readonly record struct SourcePosition(
    string File,
    int? Row = null,
    PositionUnit Unit = PositionUnit.Row,
    string? Sheet = null
)
{
    public Message ToMessage()
    {
        var place = Sheet is null
            ? Message.Verbatim(File)
            : new Message("position.sheet", ("file", File), ("sheet", Sheet));
        if (Row is not { } number)
            return place;
        return Unit switch
        {
            PositionUnit.Line => new Message("position.line", ("place", place), ("number", number)),
            PositionUnit.Record => new Message("position.record", ("place", place), ("number", number)),
            PositionUnit.Year => new Message("position.year", ("place", place), ("number", number)),
            _ => new Message("position.row", ("place", place), ("number", number)),
        };
    }

    public string In(Language language) => ToMessage().In(language);

    /// <summary>A fault, led by this position.</summary>
    public Message Describe(Message fault) => new("text.at", ("place", ToMessage()), ("message", fault));

    /// <summary>The English text.</summary>
    public override string ToString() => In(Language.En);
}
