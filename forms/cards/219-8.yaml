format: 1
title: ICS 219-8 Miscellaneous Equipment/Task Force Card
include: [parts/card.yaml, parts/card-fema.yaml]
style: { use: card_style }
front: { use: vehicle_front }
back: { use: back }
