using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Decisions;

/// <summary>
/// Tells whether two callers, as records name them, may be one person. Whoever makes a key sees its secret, so a key
/// counts as its maker's, and as its maker's maker's. Names that are only shown play no part.
/// </summary>
public sealed class Identities
{
    private readonly Dictionary<string, string> _makers;
    private readonly ILookup<string, string> _people;

    private Identities(Dictionary<string, string> makers, ILookup<string, string> people) =>
        (_makers, _people) = (makers, people);

    public AuthorTie TieOf(string caller, string author)
    {
        if (AreOne(caller, author))
            return AuthorTie.SamePerson;
        if (MakersOf(caller).Any(maker => AreOne(maker, author)))
            return AuthorTie.AuthorMadeKey;
        return MakersOf(author).Any(maker => AreOne(maker, caller)) ? AuthorTie.CallerMadeKey : AuthorTie.None;
    }

    /// <summary>Revoked keys are read too, since they stay links of a chain.</summary>
    internal static async Task<Identities> ReadAsync(ScoringDb db, CancellationToken cancellation)
    {
        var makers = await db.ApiKeys.ToDictionaryAsync(
            key => ApiKey.AuthorOf(key.Name, key.Id),
            key => key.CreatedBy,
            cancellation
        );
        var people = await db.People.ToListAsync(cancellation);

        // Entra ID names itself differently in an ID token and in an access token, so the issuer is left out.
        static string WithoutIssuer(string id) => id[(id.IndexOf(' ', StringComparison.Ordinal) + 1)..];
        return new Identities(makers, people.ToLookup(row => row.Author, row => WithoutIssuer(row.PersonId)));
    }

    /// <summary>An administrator makes everyone's keys, so this cannot bar a decision. It is recorded with it.</summary>
    internal string? CommonMakerOf(string caller, string author) =>
        MakersOf(caller).FirstOrDefault(one => MakersOf(author).Any(other => AreOne(one, other)));

    private bool AreOne(string one, string other) => one == other || _people[one].Intersect(_people[other]).Any();

    /// <summary>The nearest first. A key is younger than its maker, so the chain ends.</summary>
    private IEnumerable<string> MakersOf(string caller)
    {
        for (var link = caller; _makers.TryGetValue(link, out var maker); link = maker)
            yield return maker;
    }
}

/// <summary>For a page that says beforehand who cannot decide.</summary>
public sealed class IdentityReader(DatabaseSession session)
{
    public async Task<Identities> ReadAsync(CancellationToken cancellation) =>
        await Identities.ReadAsync(await session.ReadAsync(cancellation), cancellation);
}
