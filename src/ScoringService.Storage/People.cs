using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>The people behind records' authors, as they stood at one moment.</summary>
public sealed class People
{
    private readonly HashSet<(string Author, string PersonId)> _known;
    private readonly Dictionary<string, PersonRow> _latestById;
    private readonly Dictionary<string, string?> _namesByAuthor;

    internal People(List<PersonRow> rows)
    {
        _known = [.. rows.Select(row => (row.Author, row.PersonId))];
        _latestById = rows.Where(row => row.Name is not null)
            .OrderByDescending(row => row.NamedAt)
            .DistinctBy(row => row.PersonId)
            .ToDictionary(row => row.PersonId);
        _namesByAuthor = rows.GroupBy(row => row.Author).ToDictionary(author => author.Key, OnlyName);
    }

    /// <summary>The person's latest name. Null when none is known.</summary>
    public string? NameOf(string author) => _namesByAuthor.GetValueOrDefault(author);

    /// <summary>False when there is something to record. A name from an older token changes nothing.</summary>
    public bool Has(string author, Person person)
    {
        var latest = _latestById.GetValueOrDefault(person.Id);
        return _known.Contains((author, person.Id))
            && (person.Name is null || person.Name == latest?.Name || person.NamedAt <= latest?.NamedAt);
    }

    /// <summary>Two issuers may give one subject to two people, and no name is better than the wrong one.</summary>
    private string? OnlyName(IEnumerable<PersonRow> rows) =>
        rows.Select(row => _latestById.GetValueOrDefault(row.PersonId)?.Name).Distinct().ToList() is [var only]
            ? only
            : null;
}
