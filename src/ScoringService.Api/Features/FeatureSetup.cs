using ScoringService.Api.Features.Analyses;
using ScoringService.Api.Features.Appraisals;
using ScoringService.Api.Features.Appraisals.Pages;
using ScoringService.Api.Features.Assessments.Pages;
using ScoringService.Api.Features.Audit;
using ScoringService.Api.Features.Backtests;
using ScoringService.Api.Features.Backtests.Pages;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Books.Pages;
using ScoringService.Api.Features.Borrowers.Pages;
using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Decisions.Pages;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Exports;
using ScoringService.Api.Features.Fits;
using ScoringService.Api.Features.Fits.Pages;
using ScoringService.Api.Features.GradeChanges;
using ScoringService.Api.Features.HealthChecks;
using ScoringService.Api.Features.Imports;
using ScoringService.Api.Features.Imports.Pages;
using ScoringService.Api.Features.Keys;
using ScoringService.Api.Features.Keys.Pages;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Features.Loans.Pages;
using ScoringService.Api.Features.Models;
using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Features.Outcomes;
using ScoringService.Api.Features.Outcomes.Pages;
using ScoringService.Api.Features.Overrides;
using ScoringService.Api.Features.Overrides.Pages;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Policies.Pages;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Portfolios.Pages;
using ScoringService.Api.Features.Portfolios.Pages.AllFirms;
using ScoringService.Api.Features.Reports;
using ScoringService.Api.Features.SampleFirms;
using ScoringService.Api.Features.Scores;
using ScoringService.Api.Features.Statements;
using ScoringService.Api.Features.Swagger;

namespace ScoringService.Api.Features;

/// <summary>Every feature's services, routes and pages. The OpenAPI document keeps the routes' order.</summary>
internal static class FeatureSetup
{
    public static void AddFeatures(this WebApplicationBuilder builder) =>
        builder
            .Services.AddScoped<AssessmentService>()
            .AddScoped<DraftAssessor>()
            .AddScoped<AllFirmsReader>()
            .AddScoped<AppraisalLister>()
            .AddScoped<IApprovalQueue, AppraisalQueue>()
            .AddScoped<AppraisalRecorder>()
            .AddScoped<AppraisalService>()
            .AddScoped<BacktestService>()
            .AddScoped<BookAssessor>()
            .AddScoped<BookRiskService>()
            .AddScoped<BookService>()
            .AddScoped<BorrowerFinder>()
            .AddScoped<EvaluationService>()
            .AddScoped<CohortReader>()
            .AddScoped<CovenantMonitor>()
            .AddScoped<CovenantService>()
            .AddScoped<EvidenceReader>()
            .AddScoped<FitService>()
            .AddHostedService<GradeMonitor>()
            .AddScoped<ImportReader>()
            .AddSingleton<ImportRunner>()
            .AddHostedService(services => services.GetRequiredService<ImportRunner>())
            .AddScoped<ImportService>()
            .AddScoped<KeyService>()
            .AddScoped<LoanPartyReader>()
            .AddScoped<LoanService>()
            .AddScoped<ModelService>()
            .AddScoped<OutcomeService>()
            .AddScoped<OverrideService>()
            .AddScoped<IApprovalQueue, OverrideQueue>()
            .AddScoped<IApprovalQueue, WithdrawalQueue>()
            .AddScoped<PolicyService>()
            .AddScoped<PortfolioScreenReader>()
            .AddScoped<PortfolioService>()
            .AddScoped<ReportService>()
            .AddScoped<SampleLoader>()
            .AddScoped<SampleRemover>()
            .AddScoped<ShapedExport>()
            .AddScoped<TrailReader>()
            .AddScoped<WatchListService>();

    public static void MapFeatures(this WebApplication app)
    {
        app.UseWhen(UnknownAddressMiddleware.Serves, firms => firms.UseMiddleware<UnknownAddressMiddleware>());
        var v1 = app.MapGroup("/v1").AddEndpointFilterFactory(IgnoredParameters.Filter);
        v1.MapScores();
        v1.MapWhatIf();
        v1.MapAppraisal();
        v1.MapStatements();
        v1.MapModels();
        v1.MapLines();
        v1.MapEnterprises();
        v1.MapEvaluations();
        v1.MapInterims();
        v1.MapCurrent();
        v1.MapStoredAppraisals();
        v1.MapAnalyses();
        v1.MapExports();
        v1.MapGradeChanges();
        v1.MapReports();
        v1.MapBooks();
        v1.MapBookRisk();
        v1.MapWatchList();
        v1.MapOverrides();
        v1.MapPortfolio();
        v1.MapImports();
        v1.MapOutcomes();
        v1.MapBacktests();
        v1.MapFits();
        v1.MapPolicy();
        v1.MapAudit();
        v1.MapKeys();
        app.MapHealth();
        app.MapSamples();

        var pages = app.MapWorkspace();
        pages.MapImportPages();
        pages.MapModelPages();
        pages.MapOutcomePages();
        pages.MapOutcomeListPages();
        pages.MapBacktestPages();
        pages.MapFitPages();
        pages.MapBookPages();
        pages.MapPolicyPages();
        pages.MapKeyPages();
        pages.MapApprovalPages();

        pages.MapPortfolioPages();
        pages.MapSampleFirmPages();

        pages.MapAssessmentPages();

        pages.MapBorrowerPages();
        pages.MapLoanPages();
        pages.MapOverridePages();
        pages.MapAppraisalPages();
    }
}
