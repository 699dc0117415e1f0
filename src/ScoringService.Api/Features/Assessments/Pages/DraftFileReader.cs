using ScoringService.Filings;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Input;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Readers;
using ScoringService.Filings.Values;
using Field = ScoringService.Filings.Values.Field;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>Reads files into a draft. It fills only what is empty, and offers whatever else the files hold.</summary>
public sealed class DraftFileReader(Draft draft, Language language)
{
    /// <summary>The button whose value names the offer to accept.</summary>
    public const string AcceptButton = "accept";

    internal const string UnitField = "fileUnit";
    internal const string MarkField = "fileDecimal";

    private const int MaxNamed = 5;

    private readonly List<Message> _notices = [];

    /// <summary>It blocks while it reads.</summary>
    public AssessmentView Read(IReadOnlyList<InputFile> files, ReadLimits limits, CancellationToken cancellation)
    {
        if (files.Count == 0)
            return Refuse([new Message("assessment.noFile")]);

        UploadContents ReadWith(params (Field, string?)[] details) =>
            UploadContents.Of(FilingReader.Read(files, OptionsWith(limits, details), cancellation), draft.Identity);

        // The form's period is lent only to a file that cannot be read without one.
        var contents = ReadWith();
        List<Message> doubts = [];
        if (contents.StatementCount == 0 && draft.Identity is { Year: { } year } period)
        {
            contents = ReadWith((Field.Year, $"{year}"), (Field.Months, $"{period.Months}"));
            doubts.Add(new Message("assessment.periodAssumed", ("year", year)));
        }

        if (contents.StatementCount == 0)
            return Refuse([.. contents.Failures, .. contents.Skipped]) with { FileFailed = true };

        var offers = contents.Rest.Take(UploadContents.MaxOffered).Select(record => Offer.Of(record, doubts)).ToList();
        var names = files.Take(MaxNamed).Select(file => file.Name).ToList();
        var noneFits = new Message("assessment.noneFits", ("files", names), ("count", contents.StatementCount));
        if (contents is { Best: null, StatementCount: 1 })
            Refuse(offers[0]);
        else if (contents.Best is null)
            draft.Form.Fail("$", noneFits);
        else if (Take(Offer.Of(contents.Best, doubts), contents.StatementCount) is { } left)
            offers = [left, .. offers.Take(UploadContents.MaxOffered - 1)];
        draft.ReplaceOffers(offers);
        if (contents.StatementCount > UploadContents.MaxOffered)
            _notices.Add(new Message("assessment.notAllOffered"));
        return new AssessmentView(draft) { Notices = [.. _notices, .. contents.Failures, .. contents.Skipped] };
    }

    /// <summary>Puts an offer on the form, in place of whatever stands in its way.</summary>
    public AssessmentView Accept(string name)
    {
        if (draft.Offers.FirstOrDefault(listed => listed.Name == name).Offer is not { } offer)
            return Refuse([new Message("assessment.noFile")]);
        if (offer.Against(draft) is { } difference)
        {
            if (draft.IsCorrection)
                return Refuse([difference]);
            draft.Clear();
        }

        new OfferTransfer(offer, draft, language).Copy([.. offer.Halves], replacesDetails: true);
        draft.Form[name] = "";
        return new AssessmentView(draft);
    }

    private ReadOptions OptionsWith(ReadLimits limits, (Field, string?)[] details) =>
        new()
        {
            Limits = limits,
            RatingKeys = draft.Catalog.RatingKeys,
            KeepsLoneForms = true,
            DecimalMark = Wording.ParseName<DecimalMark>(draft.Form[MarkField]),
            Details = ReadOptions.Given([
                .. details,
                (Field.Unit, Wording.ParseName<Unit>(draft.Form[UnitField])?.CamelCase()),
            ]),
        };

    /// <summary>Returns the offer when some of it is not taken.</summary>
    private Offer? Take(Offer offer, int statementCount)
    {
        if (offer.Against(draft) is not null)
        {
            Refuse(offer);
            return offer;
        }

        var transfer = new OfferTransfer(offer, draft, language);
        var free = offer.Halves.Where(half => !transfer.WouldOverwrite(half)).ToList();
        if (free.Count > 0)
            transfer.Copy(free, replacesDetails: false);
        if (statementCount > 1)
            _notices.Add(new Message("assessment.several", ("count", statementCount), ("filing", offer.Describe())));

        var withheld = offer.Halves.Except(free).ToList();
        foreach (var half in withheld)
        {
            var key = half == FormHalf.Balance ? "assessment.balanceKept" : "assessment.incomeKept";
            _notices.Add(new Message(key, ("place", offer.Reading.Source)));
        }

        return withheld.Count > 0 ? offer : null;
    }

    private void Refuse(Offer foreign) =>
        draft.Form.Fail(
            "$",
            new Message("assessment.refused", ("place", foreign.Reading.Source), ("reason", foreign.Against(draft)))
        );

    private AssessmentView Refuse(IEnumerable<Message> causes)
    {
        foreach (var cause in causes)
            draft.Form.Fail("$", cause);
        return new AssessmentView(draft);
    }
}
