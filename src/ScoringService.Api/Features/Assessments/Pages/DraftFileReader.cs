using System.Globalization;
using ScoringService.Filings;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Input;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Readers;
using ScoringService.Filings.Values;
using Field = ScoringService.Filings.Values.Field;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>
/// Reads files into a draft. Unless it is told to overwrite, it fills only what is empty. It offers whatever else the
/// files hold.
/// </summary>
public sealed class DraftFileReader(Draft draft, Language language)
{
    /// <summary>The button whose value names the offer to accept.</summary>
    public const string AcceptButton = "accept";

    /// <summary>The button that takes the statement of the preview, whatever the form holds.</summary>
    internal const string OverwriteButton = "overwrite";

    internal const string YearField = "fileYear";
    internal const string UnitField = "fileUnit";
    internal const string MarkField = "fileDecimal";
    internal const string BalancesField = "fileBalances";

    private const int MaxNamed = 5;

    private readonly List<Message> _notices = [];
    private readonly List<Message> _doubts = [];

    /// <summary>Null for statutory XML that replaces nothing, since it can be read in one way only.</summary>
    public FileView? Preview(IReadOnlyList<InputFile> files, ReadLimits limits, CancellationToken cancellation)
    {
        if (files.Count == 0)
            return new FileView(draft, [new Message("assessment.noFile")]);
        var contents = ReadContents(files, limits, cancellation);
        if (contents.First is not { } first)
            return new FileView(draft, [.. contents.Failures, .. contents.Skipped]);

        var offer = Offer.Of(first, _doubts);
        var isHarmless = offer.Against(draft) is null && FreeHalves(offer).Count == offer.Halves.Count();
        if (isHarmless && files.All(file => file.Format == FileFormat.Xml))
            return null;
        NoteChoice(offer, contents);
        return new FileView(draft, [.. _notices, .. contents.Failures, .. contents.Skipped]) { Offer = offer };
    }

    /// <summary>It blocks while it reads.</summary>
    public AssessmentView Read(IReadOnlyList<InputFile> files, ReadLimits limits, CancellationToken cancellation)
    {
        if (files.Count == 0)
            return Refuse([new Message("assessment.noFile")]);
        var contents = ReadContents(files, limits, cancellation);
        if (contents.First is not { } record)
            return Refuse([.. contents.Failures, .. contents.Skipped]);

        var first = Offer.Of(record, _doubts);
        var isTaken = false;
        if (draft.Form[OverwriteButton].Length > 0 && Put(first, replacesDetails: false))
        {
            isTaken = true;
            NoteChoice(first, contents);
        }
        else if (contents is { Best: null, StatementCount: > 1 })
        {
            var names = files.Take(MaxNamed).Select(file => file.Name).ToList();
            Refuse([new Message("assessment.noneFits", ("files", names), ("count", contents.StatementCount))]);
        }
        else if (first.Against(draft) is { } difference)
        {
            Refuse([new Message("assessment.refused", ("place", first.Reading.Source), ("reason", difference))]);
        }
        else
        {
            NoteChoice(first, contents);
            isTaken = FillEmptyHalves(first);
        }

        var offers = contents.Rest.Select(other => Offer.Of(other, _doubts));
        draft.ReplaceOffers((isTaken ? offers : offers.Prepend(first)).Take(UploadContents.MaxOffered));
        if (contents.StatementCount > UploadContents.MaxOffered)
            _notices.Add(new Message("assessment.notAllOffered"));
        return new AssessmentView(draft) { Notices = [.. _notices, .. contents.Failures, .. contents.Skipped] };
    }

    /// <summary>Puts an offer on the form, in place of whatever stands in its way.</summary>
    public AssessmentView Accept(string name)
    {
        if (draft.Offers.FirstOrDefault(listed => listed.Name == name).Offer is not { } offer)
            return Refuse([new Message("assessment.noFile")]);
        if (!Put(offer, replacesDetails: true))
            return Refuse([offer.Against(draft)!]);
        draft.Form[name] = "";
        return new AssessmentView(draft);
    }

    /// <summary>The preview's choice, which starts as the form's.</summary>
    internal static bool TakesAverages(Draft draft) =>
        (
            Wording.ParseName<BalanceKind>(draft.Form[BalancesField])
            ?? Wording.ParseName<BalanceKind>(draft.Form[StatementFields.Balances])
        ) == BalanceKind.Averages;

    private UploadContents ReadContents(
        IReadOnlyList<InputFile> files,
        ReadLimits limits,
        CancellationToken cancellation
    )
    {
        var chosenYear = draft.Form[YearField];
        var wanted = draft.Identity;
        if (int.TryParse(chosenYear, CultureInfo.InvariantCulture, out var chosen))
            wanted = wanted with { Year = chosen };
        UploadContents ReadWith(params (Field, string?)[] details)
        {
            var options = OptionsWith(limits, details);
            return options.Check() is [var mistake, ..]
                ? UploadContents.Refused(mistake.Message)
                : UploadContents.Of(FilingReader.Read(files, options, cancellation), wanted);
        }

        // The form's period is lent only to a file that cannot be read without one.
        var contents = ReadWith((Field.Year, chosenYear));
        if (contents.StatementCount > 0 || chosenYear.Length > 0 || wanted.Year is not { } year)
            return contents;
        _doubts.Add(new Message("assessment.periodAssumed", ("year", year)));
        return ReadWith((Field.Year, $"{year}"), (Field.Months, $"{wanted.Months}"));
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
                (Field.Balances, TakesAverages(draft) ? BalanceKind.Averages.CamelCase() : null),
            ]),
        };

    /// <summary>False for another firm's or period's statement in a correction, which is of one stored year.</summary>
    private bool Put(Offer offer, bool replacesDetails)
    {
        if (offer.Against(draft) is not null)
        {
            if (draft.IsCorrection)
                return false;
            draft.Clear();
        }

        new OfferTransfer(offer, draft, language).Copy([.. offer.Halves], replacesDetails);
        return true;
    }

    private List<FormHalf> FreeHalves(Offer offer)
    {
        var transfer = new OfferTransfer(offer, draft, language);
        return [.. offer.Halves.Where(half => transfer.CountLost(half) == 0)];
    }

    /// <summary>False when some of the offer is not taken.</summary>
    private bool FillEmptyHalves(Offer offer)
    {
        var free = FreeHalves(offer);
        if (free.Count > 0)
            new OfferTransfer(offer, draft, language).Copy(free, replacesDetails: false);
        var withheld = offer.Halves.Except(free).ToList();
        foreach (var half in withheld)
        {
            var key = half == FormHalf.Balance ? "assessment.balanceKept" : "assessment.incomeKept";
            _notices.Add(new Message(key, ("place", offer.Reading.Source)));
        }

        return withheld.Count == 0;
    }

    private void NoteChoice(Offer offer, UploadContents contents)
    {
        if (contents.StatementCount is not (> 1 and var count))
            return;
        var key = contents.IsOneHistory ? "assessment.severalYears" : "assessment.several";
        _notices.Add(new Message(key, ("count", count), ("filing", offer.Describe())));
    }

    private AssessmentView Refuse(IEnumerable<Message> causes)
    {
        foreach (var cause in causes)
            draft.Form.Fail("$", cause);
        return new AssessmentView(draft);
    }
}
