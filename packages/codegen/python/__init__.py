"""A typed client for the API's routes and socket events."""

from . import models
from ._client import Client
from ._errors import ApiError, ApiErrorCode
from ._http import Upload
from ._markers import UNSET, Unset

__all__ = ["UNSET", "ApiError", "ApiErrorCode", "Client", "Unset", "Upload", "models"]
