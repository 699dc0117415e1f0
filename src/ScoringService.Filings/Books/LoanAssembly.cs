using ScoringService.Core.Books;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Books;

/// <summary>Makes a book's loans agree: one name and group for a borrower, and one kind and value for a pledge's id.</summary>
internal sealed class LoanAssembly(List<LoanEntry> entries, IReadOnlyCollection<string> kinds, BookDraft book)
{
    /// <summary>The kind of a pledge whose list gives none.</summary>
    private const string Unspecified = "unspecified";

    private const int MaxPledgesOfLoan = 1000;
    private const int MaxNamed = 10;

    // Beyond this either way, pledges and debts are likelier to be in different units than to be true.
    private const decimal MaxUsualCover = 100;

    private readonly Dictionary<Edrpou, string> _names = new(entries.Count);
    private readonly Dictionary<Edrpou, string> _groups = [];
    private readonly HashSet<string> _groupSpellings = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, PledgeEntry> _mentions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, BookPledge> _shared = new(StringComparer.OrdinalIgnoreCase);

    public List<BookLoan> Assemble()
    {
        foreach (var entry in entries)
        {
            NoteBorrower(entry);
            foreach (var pledge in entry.Pledges ?? [])
                NotePledge(pledge);
        }

        foreach (var (id, pledge) in _mentions.Where(mention => mention.Value.Value is not null))
            _shared[id] = ToPledge(pledge);
        var loans = entries.ConvertAll(ToLoan);
        foreach (var warning in Warnings(loans))
            book.Warn(warning);
        return loans;
    }

    private static BookPledge ToPledge(PledgeEntry pledge) =>
        new(pledge.Id, pledge.Kind ?? Unspecified, pledge.Value!.Value) { Currency = pledge.Currency };

    private static List<string> Some(IEnumerable<string> all) => [.. all.Take(MaxNamed)];

    private BookLoan ToLoan(LoanEntry entry)
    {
        var loan = entry.Loan;
        var (name, group) = (_names.GetValueOrDefault(loan.Edrpou), _groups.GetValueOrDefault(loan.Edrpou));
        return entry.Pledges is null && (name, group) == (loan.Name, loan.Group)
            ? loan
            : loan with
            {
                Name = name,
                Group = group,
                Collateral = CollateralOf(entry),
            };
    }

    private void NoteBorrower(LoanEntry entry)
    {
        var code = entry.Loan.Edrpou;
        if (entry.Loan.Name is { } name)
            _names.TryAdd(code, name);
        if (entry.Loan.Group is not { } written)
            return;

        _groupSpellings.Add(written);
        _groupSpellings.TryGetValue(written, out var group);
        if (!_groups.TryAdd(code, group!) && _groups[code] != group)
        {
            var fault = new Message("book.twoGroups", ("edrpou", code), ("one", _groups[code]), ("other", written));
            book.FailDetail(entry.Place, fault);
        }
    }

    private void NotePledge(PledgeEntry pledge)
    {
        if (pledge.Id is not { } id || _mentions.TryAdd(id, pledge))
            return;
        var first = _mentions[id];
        if ((first.Kind ?? pledge.Kind) != (pledge.Kind ?? first.Kind) || first.Value - pledge.Value is not (null or 0))
        {
            book.FailDetail(
                pledge.Place,
                new Message("book.twoPledges", ("id", id), ("first", first.Place.ToMessage()))
            );
            return;
        }

        _mentions[id] = (first.Value is null ? pledge : first) with { Kind = first.Kind ?? pledge.Kind };
    }

    private BookPledge[] CollateralOf(LoanEntry entry)
    {
        if (entry.Pledges is not { } mentions)
            return [];
        if (mentions.Count > MaxPledgesOfLoan)
        {
            book.FailDetail(entry.Place, new Message("book.tooManyPledges", ("limit", MaxPledgesOfLoan)));
            return [];
        }

        List<BookPledge> pledges = new(mentions.Count);
        foreach (var mention in mentions)
        {
            if (mention.Id is null)
                pledges.Add(ToPledge(mention));
            else if (_shared.TryGetValue(mention.Id, out var shared) && !pledges.Contains(shared))
                pledges.Add(shared);
        }

        return [.. pledges];
    }

    private IEnumerable<Message> Warnings(List<BookLoan> loans)
    {
        var own = loans
            .SelectMany(loan => loan.Collateral, (loan, pledge) => (loan.Edrpou, Pledge: pledge))
            .Where(one => one.Pledge.Id is null)
            .ToList();
        HashSet<(Edrpou, string, decimal)> seen = [];
        if (own.FindAll(one => !seen.Add((one.Edrpou, one.Pledge.Kind, one.Pledge.Value))) is [_, ..] repeats)
        {
            var firms = repeats.Select(one => one.Edrpou.ToString()).Distinct().ToList();
            var sum = repeats.Sum(one => one.Pledge.Value);
            yield return new("book.repeatedPledges", ("count", firms.Count), ("firms", Some(firms)), ("sum", sum))
            {
                Code = "repeatedPledges",
            };
        }

        List<BookPledge> all = [.. own.Select(one => one.Pledge), .. _shared.Values];
        var known = kinds.ToHashSet();
        if (all.FindAll(pledge => !known.Contains(pledge.Kind)) is [_, ..] unknown)
        {
            var names = Some(unknown.Select(pledge => pledge.Kind).Distinct());
            yield return new("book.unknownKinds", ("kinds", names), ("sum", unknown.Sum(pledge => pledge.Value)))
            {
                Code = "unknownCollateral",
            };
        }

        if (Some(_mentions.Keys.Where(id => !_shared.ContainsKey(id))) is [_, ..] unvalued)
            yield return new("book.unvaluedPledges", ("ids", unvalued)) { Code = "unvaluedPledges" };

        var value = all.Sum(pledge => pledge.Value);
        var secured = loans.Where(loan => loan.Collateral.Count > 0).Sum(loan => loan.Exposure + loan.Undrawn) ?? 0;
        if (secured > 0 && (value > secured * MaxUsualCover || value * MaxUsualCover < secured))
            yield return new("book.oddCover", ("value", value), ("owed", secured)) { Code = "unitInDoubt" };
    }
}
