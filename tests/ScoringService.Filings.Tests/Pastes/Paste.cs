using ScoringService.Core.Text;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Pastes;

namespace ScoringService.Filings.Tests.Pastes;

/// <summary>A block pasted into a short form, with the answers given so far.</summary>
internal sealed class Paste(string text, string cell = "end.1000")
{
    public static readonly string[] Balance =
        "- - 1000 1010 1095 - 1100 1125 1165 1195 1300 - - 1400 1495 - 1500 1510 1595 - 1615 1695 1900".Split(' ');

    public static readonly string[] Income = "- 2000 2050 2090 2190 2290 2350".Split(' ');

    private readonly Dictionary<string, string> _answers = [];

    public FilingIdentity Form { get; init; } = new(null, null, null, null, null);

    public bool HasFigures { get; init; }

    public PasteReading Reading =>
        PasteReader.Read(
            new PasteRequest(text, Form)
            {
                HasFigures = HasFigures,
                FocusedCell = cell,
                ShownRows = cell.Contains(".2", StringComparison.Ordinal) ? Income : Balance,
                Answers = name => _answers.GetValueOrDefault(name, ""),
            },
            Language.En
        );

    public IEnumerable<string> Questions => Reading.Questions.Select(question => question.Name);

    /// <summary>The fields that would be filled, as "end.1300=75000", in order.</summary>
    public string? Filled =>
        Reading.Fields is { } fields
            ? Listed(fields.Where(pair => pair.Value.Length > 0).Select(pair => (pair.Key, pair.Value)))
            : null;

    public static FilingIdentity FormOf(int year, int months = 12) => new(null, null, year, months, null);

    public static string Listed(IEnumerable<(string Name, string Text)> fields) =>
        string.Join(
            ' ',
            fields
                .Select(field => $"{field.Name}={field.Text.Replace(" ", "", StringComparison.Ordinal)}")
                .Order(StringComparer.Ordinal)
        );

    public Paste Answer(string name, string value)
    {
        _answers[name] = value;
        return this;
    }
}
