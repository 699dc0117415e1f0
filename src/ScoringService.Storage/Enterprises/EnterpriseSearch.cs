using ScoringService.Core.Ratings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Enterprises;

/// <summary>Turns a filter into a query for the enterprises whose codes come after a cursor.</summary>
internal sealed class EnterpriseSearch(ScoringDb db, EnterpriseFilter filter, string after)
{
    public IQueryable<EnterpriseRow> Firms()
    {
        var firms = ByOutcome(ByDetails(db.Enterprises.Where(firm => firm.Edrpou.CompareTo(after) > 0)));
        if (filter.Book is { Id: var book })
        {
            var entries = db.EntriesOf(book).Where(entry => entry.Edrpou.CompareTo(after) > 0);
            firms = entries.Join(firms, entry => entry.Edrpou, firm => firm.Edrpou, (_, firm) => firm);
        }

        if (filter is { Year: null, Risk: null, Recorded: null, NeedsRating: false })
            return firms;

        // A firm has one such row at most. An EXISTS would start parallel workers, which outlast the query.
        return ByRating(Heads()).Join(firms, head => head.Edrpou, firm => firm.Edrpou, (_, firm) => firm);
    }

    private static IQueryable<EnterpriseRow> ByName(IQueryable<EnterpriseRow> firms, string text)
    {
        foreach (var word in NameWords.In(text))
        {
            // Registers have the Latin letter too. The parts around it let the index narrow the search.
            foreach (var part in word.Split(NameWords.UkrainianI, StringSplitOptions.RemoveEmptyEntries))
                firms = firms.Where(firm => firm.SearchName!.Contains(part));
            if (word.Contains(NameWords.UkrainianI, StringComparison.Ordinal))
            {
                firms = firms.Where(firm =>
                    firm.SearchName!.Replace(NameWords.LatinI, NameWords.UkrainianI).Contains(word)
                );
            }
        }

        return firms;
    }

    private IQueryable<EnterpriseRow> ByDetails(IQueryable<EnterpriseRow> firms)
    {
        var digits = filter.Text is null ? null : CodeText.In(filter.Text);
        var code = digits?.PadLeft(8, '0');
        if (filter.Archived)
            firms = firms.Where(firm => firm.ArchivedAt != null);
        else if (filter.FindsArchivedByCode && code is not null)
            firms = firms.Where(firm => firm.ArchivedAt == null || firm.Edrpou == code);
        else
            firms = firms.Where(firm => firm.ArchivedAt == null);

        // A book or an outcome is something to list a firm for.
        if (filter is { Archived: false, Book: null })
        {
            var failed = db.Outcomes.Select(outcome => outcome.Edrpou);
            firms = firms.Where(firm => firm.NameYear != EnterpriseRow.Undone || failed.Contains(firm.Edrpou));
        }

        if (filter.KvedPrefix is { } kved)
            firms = firms.Where(firm => firm.Kved!.StartsWith(kved));
        if (digits is null)
            return filter.Text is null ? firms : ByName(firms, filter.Text);
        return firms.Where(firm =>
            firm.Edrpou.StartsWith(digits) || firm.Edrpou == code || firm.SearchName!.Contains(digits)
        );
    }

    private IQueryable<EnterpriseRow> ByOutcome(IQueryable<EnterpriseRow> firms) =>
        filter.Status switch
        {
            null => firms,
            RatingStatus.InBankruptcy => firms.Where(firm => db.Outcomes.Any(outcome => outcome.Edrpou == firm.Edrpou)),
            _ => firms.Where(firm => !db.Outcomes.Any(outcome => outcome.Edrpou == firm.Edrpou)),
        };

    private IQueryable<EvaluationRow> Heads()
    {
        // The cursor is repeated here because the planner does not carry it across joins.
        var heads = db.Evaluations.Where(head =>
            head.Edrpou.CompareTo(after) > 0 && (filter.Risk == null || head.Risk == filter.Risk)
        );
        var year = (short?)filter.Year;
        if (year is not null)
            return heads.Where(head => head.Year == year);
        return heads.Where(head =>
            !db.Evaluations.Any(later =>
                later.Edrpou == head.Edrpou && later.Edrpou.CompareTo(after) > 0 && later.Year > head.Year
            )
        );
    }

    private IQueryable<EvaluationRow> ByRating(IQueryable<EvaluationRow> heads)
    {
        // Only an equality lets the index give one grade's firms in the order of their codes.
        var grades = filter.Grades.Select(grade => (short?)grade).ToArray();
        if (grades is [var only])
            heads = heads.Where(head => head.Grade == only);
        else if (grades.Length > 0)
            heads = heads.Where(head => grades.Contains(head.Grade));

        if (filter.Status == RatingStatus.Rated)
            heads = heads.Where(head => head.Grade > EvaluationRow.NoGrade);
        else if (filter.Status == RatingStatus.NotRated)
            heads = heads.Where(head => head.Grade == EvaluationRow.NoGrade);

        return filter.Recorded switch
        {
            true => heads.Where(head => head.Grade != null),
            false => heads.Where(head => head.Grade == null),
            null => heads,
        };
    }
}
