using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace ScoringService.Api.Access;

internal static class AccessSetup
{
    public static void AddAccess(this WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<AccessPolicy>().AddSingleton<RateLimits>();
        if (!builder.Configuration.GetSection(AccessPolicy.BearerSection).Exists())
            return;

        builder.Services.AddAuthentication().AddJwtBearer();
        builder.Services.PostConfigure<JwtBearerOptions>(JwtBearerDefaults.AuthenticationScheme, bearer =>
        {
            bearer.MapInboundClaims = false;
            bearer.TokenValidationParameters.ValidateAudience = true;
            bearer.TokenValidationParameters.ValidateIssuer = true;
        });
    }
}
