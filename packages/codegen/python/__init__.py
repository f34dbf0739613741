"""A typed client for the API's routes and socket events."""

from . import models
from ._client import Client
from ._errors import ApiError, ApiErrorCode
from ._http import Download, Upload
from ._markers import UNSET, Unset

__all__ = ["UNSET", "ApiError", "ApiErrorCode", "Client", "Download", "Unset", "Upload", "models"]
