format: 1
title: ICS 219-8 Miscellaneous Equipment/Task Force Card, Classic
include: [parts/card.yaml, parts/card-classic.yaml]
style: { use: card_style }
front: { use: vehicle_front }
back: { use: vehicle_back }
